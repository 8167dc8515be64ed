import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { filesUnder, manifestOf, projects, published, root } from "./support/workspace.js";

const SOLVERS = [
  "interval",
  "circular-arc",
  "permutation",
  "circular-permutation",
  "cobipartite",
  "order",
  "general",
  "directed",
  "capacity",
].map((name) => `solver-${name}`);

/** What a package may import. Any other may import core alone, and an app may import any package. */
const MAY_IMPORT = {
  core: [],
  "solver-circular-arc": ["core", "solver-interval"],
  "solver-circular-permutation": ["core", "solver-order", "solver-permutation"],
  "solver-general": ["core", "search"],
  "solver-directed": ["core", "search"],
  "solver-capacity": ["core", "solver-interval"],
  solve: ["core", "recognizers", ...SOLVERS],
};

const packageNames = projects.filter(({ isApp }) => !isApp).map(({ name }) => name);
const packageOf = (specifier) => specifier.match(/^(@[^/]+\/)?[^/?]+/)[0];

function faultOf({ name, folder, isApp, manifest }, file, specifier) {
  if (specifier.startsWith(".")) {
    return relative(folder, resolve(dirname(file), specifier)).startsWith("..") ? "leaves the package" : undefined;
  }
  if (specifier.startsWith("node:")) return isApp ? undefined : "does not run in a browser";
  const target = packageOf(specifier);
  const allowed = isApp ? packageNames : (MAY_IMPORT[name] ?? ["core"]);
  if (target.startsWith("@sfvs/") && !allowed.includes(target.slice("@sfvs/".length))) return "goes against the layers";
  const declared = { ...manifest.dependencies, ...(manifest.private && manifest.devDependencies) };
  return target in declared ? undefined : "is not a declared dependency";
}

describe.each(projects)("$name", (project) => {
  const imports = filesUnder(join(project.folder, "src"))
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
    .flatMap((file) =>
      ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.map(({ fileName }) => [file, fileName]),
    );

  test("imports only what its layer allows and its manifest declares", () => {
    const faults = imports.flatMap(([file, specifier]) => {
      const fault = faultOf(project, file, specifier);
      return fault ? [`${relative(root, file)}: ${specifier} ${fault}`] : [];
    });
    expect(faults).toEqual([]);
  });

  test("uses every dependency", () => {
    // The command's bundle holds the solver that loads HiGHS, but not HiGHS.
    const used = [
      ...imports.map(([, specifier]) => packageOf(specifier)),
      ...(project.name === "cli" ? ["highs"] : []),
    ];
    expect(Object.keys(project.manifest.dependencies ?? {}).filter((name) => !used.includes(name))).toEqual([]);
  });
});

test("an import against the layers is seen", () => {
  const io = projects.find(({ name }) => name === "io");
  const faults = ["@sfvs/solve", "../../solve/src/index.js", "node:fs", "vite"].map((specifier) =>
    faultOf(io, join(io.folder, "src/index.ts"), specifier),
  );
  expect(faults).not.toContain(undefined);
});

test("the root package lists the outside dependencies of the libraries that it bundles", () => {
  const outside = published
    .filter(({ isApp }) => !isApp)
    .flatMap(({ manifest }) => Object.entries(manifest.dependencies ?? {}))
    .filter(([name]) => !name.startsWith("@sfvs/"));
  expect(manifestOf(root).dependencies).toEqual(Object.fromEntries(outside));
});

test("the root package can build the command by itself, as an install from git does", () => {
  const { dependencies, devDependencies } = projects.find(({ name }) => name === "cli").manifest;
  const outside = Object.entries(dependencies).filter(([name]) => !name.startsWith("@sfvs/"));
  const own = manifestOf(root);
  expect({ ...own.dependencies, ...own.devDependencies }).toMatchObject({
    ...Object.fromEntries(outside),
    esbuild: devDependencies.esbuild,
  });
});

test("the table of layers names only packages that exist, and the facade every solver", () => {
  expect(packageNames).toEqual(expect.arrayContaining(Object.entries(MAY_IMPORT).flat(2)));
  expect(packageNames.filter((name) => name.startsWith("solver-")).sort()).toEqual(SOLVERS.toSorted());
});

test("the lock file names no registry", () => {
  expect(readFileSync(join(root, "pnpm-lock.yaml"), "utf8")).not.toMatch(/tarball:/);
});
