// What a module imports, as madge and dependency-cruiser report it, and other objects of lists of neighbours.
import { InputError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import { AdjacencyEntries } from "../../graph/adjacency-entries.js";
import { AttributedGraph } from "../../graph/attributed-graph.js";
import { GraphBuilder } from "../../graph/builder.js";
import { IGNORE_DIRECTION } from "../../graph/direction.js";
import { BARE_OPTIONS, checkApplies, GRAPH_OPTIONS } from "../../graph/options.js";
import type { Reading, ReadOptions } from "../../types.js";
import { forEachAt, idOf, isObject, type JsonObject, takeAttributes, takeEdgeAttributes } from "./values.js";

const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|s?css|sass|less|styl|json|coffee)$/i;

export function isCruise({ modules, vertices, nodes, edges }: JsonObject): boolean {
  if (!Array.isArray(modules) || (vertices ?? nodes ?? edges) !== undefined) return false;
  return modules.length === 0 || (isObject(modules[0]) && Array.isArray(modules[0].dependencies));
}

/** The report of `depcruise -T json`. The fields of modules and of dependencies are attributes. */
export function readCruise(document: JsonObject, options: ReadOptions): Reading {
  checkApplies(options, "a report of dependency-cruiser", GRAPH_OPTIONS);
  const graph = new AttributedGraph(options);
  graph.direction.says(true, "it lists imports");
  const modules = document.modules as JsonObject[];
  forEachAt(modules, ["modules"], (module) => {
    if (!isObject(module)) throw new InputError(`A module is ${quote(module)}, not an object.`);
    takeAttributes(graph.attributes, graph.vertex(idOf(module.source, "The source of a module")), module);
  });
  modules.forEach((module, at) => {
    const u = graph.vertex(module.source as string);
    forEachAt(module.dependencies ?? [], ["modules", at, "dependencies"], (dependency) => {
      if (!isObject(dependency)) throw new InputError(`A dependency is ${quote(dependency)}, not an object.`);
      const v = graph.vertex(idOf(dependency.resolved, '"resolved"'));
      takeEdgeAttributes(graph, graph.edge(u, v), dependency);
    });
  });
  const reading = graph.finish("json");
  return { ...reading, how: reading.how.filter(([label]) => label !== "unused"), subject: "imports" };
}

function hasSourceFiles(keys: readonly string[]): boolean {
  return 2 * keys.filter((key) => SOURCE_FILE.test(key)).length > keys.length;
}

/** Whether each key has a list of ids, and the keys are source files or most of those ids. */
export function isNeighbourLists(document: JsonObject): boolean {
  if (document.vertices !== undefined || document.edges !== undefined) return false;
  let listed = 0;
  let known = 0;
  for (const key in document) {
    const list = document[key];
    if (!Array.isArray(list) || !list.every((id) => typeof id === "string" || typeof id === "number")) return false;
    listed += list.length;
    for (const id of list) if (Object.hasOwn(document, id)) known++;
  }
  return 2 * known > listed || hasSourceFiles(Object.keys(document));
}

/** The output of `madge --json`. Where the keys are not files, lists that mirror each other are undirected. */
export function readNeighbourLists(document: JsonObject, options: ReadOptions): Reading {
  checkApplies(options, "lists of neighbours", BARE_OPTIONS);
  const graph = new GraphBuilder(options);
  const keys = Object.keys(document);
  for (const key of keys) graph.vertex(key);
  const entries = new AdjacencyEntries();
  keys.forEach((key, u) => {
    forEachAt(document[key], [key], (id) => entries.add(u, graph.vertex(idOf(id, "A neighbour"))));
  });
  const unpaired = entries.unpaired(graph.ids.length);
  const isImports = hasSourceFiles(keys);
  if (isImports) graph.direction.says(true, "it lists imports");
  else if (unpaired) {
    const [from, to] = unpaired.map((v) => quote(graph.ids[v]));
    graph.direction.says(true, `${from} lists ${to}, which does not list it in return`);
    if (!options.directed && !options.undirected)
      graph.notice("Took the lists of neighbours as directed, since they do not mirror each other.", IGNORE_DIRECTION);
  }
  entries.feed(graph, unpaired === undefined);
  return { ...graph.finish("json"), ...(isImports && { subject: "imports" }) };
}
