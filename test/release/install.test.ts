// Packs everything and uses it from outside the checkout. It needs the npm registry, and publishes nothing.
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { FOR_HIGHS } from "@sfvs/testing";
import { beforeAll, describe, expect, test } from "vitest";
import { filesUnder, manifestOf, outputOf, published, root, scratchFolder } from "../support/workspace.js";

const scratch = scratchFolder();
const tarballOf = ({ name, version }) => join(scratch, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);
const tarballs = (...names) =>
  published.filter(({ name }) => names.includes(name)).map(({ manifest }) => tarballOf(manifest));
const node = (cwd, code) => outputOf(cwd, process.execPath, "--input-type=module", "-e", code).trim();

/** A git repository of the working tree, with nothing installed or built. */
function cleanCopy(name) {
  const copy = join(scratch, name);
  for (const file of filesUnder(root)) cpSync(file, join(copy, relative(root, file)));
  outputOf(copy, "git", "init", "--initial-branch=main");
  outputOf(copy, "git", "add", ".");
  outputOf(copy, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Copy");
  return copy;
}

function projectWith(name, ...packages) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module", "private": true }');
  outputOf(folder, "npm", "install", "--no-audit", "--no-fund", ...packages);
  return folder;
}

/** Terminals and plain rows, too deep for the sweep. */
const MIXED = "interval:n=400,depth=24";

function expectCommand(project) {
  const sfvs = (...args) => outputOf(project, join(project, "node_modules/.bin/sfvs"), ...args);
  expect(JSON.parse(sfvs("solve", join(root, "examples/bookings.csv"), "--json")).status).toBe("optimal");
  writeFileSync(join(project, "two.g6"), "Bw\nC~\n");
  expect(sfvs("enumerate", "two.g6", "--count", "--jobs", "2")).toBe("3\n6\n");
  writeFileSync(join(project, "ring.dot"), "digraph { a -> b -> c -> a [weight=2]; b -> a }");
  expect(JSON.parse(sfvs("solve", "ring.dot", "--remove", "edges", "--json")).removedEdges).toEqual([["a", "b"]]);
  writeFileSync(join(project, "mixed.json"), sfvs("generate", MIXED));
  expect(JSON.parse(sfvs("solve", "mixed.json", "--capacity", "14", "--json")).status).toBe("optimal");
  writeFileSync(join(project, "fine.json"), JSON.stringify(FOR_HIGHS.instance));
  const byHighs = JSON.parse(sfvs("solve", "fine.json", "--capacity", String(FOR_HIGHS.capacity), "--json"));
  expect(byHighs).toMatchObject({ status: "optimal", weight: FOR_HIGHS.optimum });
  expect(sfvs("draw", join(root, "examples/pedigree.graphml"))).toContain("<svg");
}

function expectRootPackage(project) {
  expectCommand(project);
  const program = `import { solve } from "sfvs";
    import { generate } from "sfvs/generate";
    const result = await solve(generate("cobipartite:n=6,density=1,terminals=1,weights=unit"));
    const mixed = await solve(generate("${MIXED}"), { capacity: 14 });
    const fine = await solve(${JSON.stringify(FOR_HIGHS.instance)}, { capacity: ${FOR_HIGHS.capacity} });
    const directed = await solve({ directed: true, edges: [[1, 2], [2, 1]] }, { remove: "edges" });
    if (mixed.status !== "optimal" || fine.status !== "optimal" || directed.removedEdges?.length !== 1) throw new Error("Not solved.");
    if (result.status === "optimal") console.log(result.weight.toFixed());`;
  expect(node(project, program)).toBe("4");
  writeFileSync(join(project, "use.ts"), `${program}\n// @ts-expect-error\nawait solve({ model: "tree" });`);
  expect(outputOf(project, "tsc", "--noEmit", "--strict", "--module", "nodenext", "--target", "es2023", "use.ts")).toBe(
    "",
  );
}

function expectCleanTarball(tarball) {
  expect(outputOf(root, "publint", "run", tarball, "--strict")).toContain("All good");
  const files = outputOf(root, "tar", "-tzf", tarball).trim().split("\n");
  expect(files).toEqual(expect.arrayContaining(["package/README.md", "package/LICENSE"]));
  if (files.some((file) => file.endsWith(".d.ts"))) outputOf(root, "attw", tarball, "--profile", "esm-only");
}

describe("the root package", () => {
  test("works from npm pack", () => {
    outputOf(cleanCopy("to-pack"), "npm", "pack", "--pack-destination", scratch);
    expectCleanTarball(tarballOf(manifestOf(root)));
    expectRootPackage(projectWith("from-pack", tarballOf(manifestOf(root))));
  }, 900_000);

  test("works from a git URL", () => {
    expectRootPackage(projectWith("from-git", `git+${pathToFileURL(cleanCopy("to-clone"))}`));
  }, 900_000);
});

describe("the packages", () => {
  beforeAll(() => {
    for (const { folder } of published) outputOf(folder, "pnpm", "pack", "--pack-destination", scratch);
  });

  test.each(published)("$name packs cleanly", ({ manifest }) => expectCleanTarball(tarballOf(manifest)));

  test("a class solver installs with core alone", () => {
    const project = projectWith("one-solver", ...tarballs("core", "solver-interval"));
    expect(Object.keys(JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8")).packages)).toHaveLength(3);
    const program = `import { solveInterval } from "@sfvs/solver-interval";
      console.log(solveInterval({ start: [0, 1, 2], end: [5, 5, 5], weight: [3, 1, 2] }).removed.join());`;
    expect(node(project, program)).toBe("1");
  });

  test("each library loads beside only the packages that it depends on", () => {
    const everything = projectWith("libraries", ...published.map(({ manifest }) => tarballOf(manifest)));
    const needs = (name) => {
      const { dependencies = {} } = published.find(({ manifest }) => manifest.name === name).manifest;
      return [
        name,
        ...Object.keys(dependencies)
          .filter((other) => other.startsWith("@sfvs/"))
          .flatMap(needs),
      ];
    };
    for (const { name, manifest } of published.filter(({ isApp }) => !isApp)) {
      const project = join(scratch, `alone-${name}`);
      const modules = (folder, ...rest) => join(folder, "node_modules", ...rest);
      for (const own of new Set(needs(manifest.name)))
        cpSync(modules(everything, own), modules(project, own), { recursive: true });
      for (const outside of readdirSync(modules(everything)).filter((entry) => entry !== "@sfvs")) {
        symlinkSync(modules(everything, outside), modules(project, outside));
      }
      const entries = Object.keys(manifest.exports).filter((key) => !key.endsWith(".json"));
      const program = entries.map(
        (key) => `console.log(Object.keys(await import("${join(manifest.name, key)}")).length > 0);`,
      );
      expect(node(project, program.join("")), name).not.toContain("false");
    }
  });

  test("the command works from its own packages", () => {
    expectCommand(projectWith("all-packages", ...published.map(({ manifest }) => tarballOf(manifest))));
  });
});

test("the pending changesets give every new package its first version", () => {
  const copy = cleanCopy("to-release");
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
  outputOf(copy, "changeset", "version");
  const versions = published.map(({ folder }) => manifestOf(join(copy, relative(root, folder))).version);
  expect(versions.filter((version) => !version.startsWith("1."))).toEqual([]);
});

test("changeset version bumps one solver without the others", () => {
  const copy = cleanCopy("to-version");
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
  for (const pending of readdirSync(join(copy, ".changeset")).filter((name) => name.endsWith(".md"))) {
    outputOf(copy, "git", "rm", join(".changeset", pending));
  }
  writeFileSync(join(copy, ".changeset/trial.md"), '---\n"@sfvs/solver-permutation": minor\n---\n\nA trial.\n');
  outputOf(copy, "changeset", "version");
  const bumped = published.filter(
    ({ folder, manifest }) => manifestOf(join(copy, relative(root, folder))).version !== manifest.version,
  );
  expect(bumped.map(({ name }) => name)).toEqual(["solver-permutation"]);
});
