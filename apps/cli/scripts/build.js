// Builds the command into a folder: `node scripts/build.js DIST`. The package that holds DIST must depend on `highs`.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { asFunction } from "./chunk.js";
import { narrowBarrels } from "./narrow-barrels.js";

const app = fileURLToPath(new URL("..", import.meta.url));
const dist = resolve(process.argv[2]);
const chunks = join(dist, "chunks");

/** The runs whose code is compiled ahead, the commonest first. */
const WARM_UPS = [
  {
    name: "rows.csv",
    text: "id,start,end,weight,terminal\na,09:00,11:00,3,yes\nb,09:30,12:00,2,no\nc,10:00,13:00,4,no\nd,10:30,14:00,1,yes\n",
  },
  { name: "graph.edges", text: "a b\nb c\nc a\nc d\nd a\n", flags: ["--json"] },
  { name: "imports.json", text: '{"a.js":["b.js"],"b.js":["a.js"]}', flags: ["--remove", "edges"] },
];

const COMMON = {
  absWorkingDir: app,
  bundle: true,
  platform: "node",
  target: "node20.19",
  // Its `paths` lead to the packages' sources.
  tsconfig: "../../tsconfig.json",
  logLevel: "warning",
};

/** Commander loads `child_process`, and with it most of Node's networking, for a feature that sfvs does not use. */
const withoutSubprocesses = {
  name: "without-subprocesses",
  setup(plugin) {
    plugin.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? { path, namespace: "unused" } : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "module.exports = {};" }));
  },
};

/** What only `import()` reaches goes into chunks of its own. @returns The files that went in. */
async function buildChunks() {
  const { metafile, outputFiles } = await build({
    ...COMMON,
    entryPoints: { main: "src/main.ts", worker: "src/batch/worker.ts" },
    outdir: chunks,
    format: "esm",
    // They are scripts by the time they are written.
    outExtension: { ".js": ".cjs" },
    splitting: true,
    external: ["highs"],
    mainFields: ["module", "main"],
    define: {
      SFVS_VERSION: JSON.stringify(JSON.parse(readFileSync(join(dist, "../package.json"), "utf8")).version),
      // src/start/load.ts passes these in.
      "performance.now": "__host.now",
      "import.meta.url": "__host.url",
    },
    // A script that V8 loads from a cache cannot import.
    supported: { "dynamic-import": false },
    legalComments: "none",
    plugins: [withoutSubprocesses, narrowBarrels],
    metafile: true,
    write: false,
  });
  const inputs = Object.keys(metafile.inputs);
  const changing = inputs.find(
    (file) => file.endsWith(".ts") && /^export let /m.test(readFileSync(resolve(app, file), "utf8")),
  );
  if (changing) throw new Error(`${changing} exports a variable, whose changes another chunk would not see.`);
  for (const { path, text } of outputFiles) writeFileSync(path, await asFunction(text));
  return inputs;
}

function writeLicenses(inputs) {
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const read = (name) => readFileSync(resolve(app, folder, name), "utf8");
    const { name, version, license, author } = JSON.parse(read("package.json"));
    const texts = readdirSync(resolve(app, folder)).filter((file) => /^(licen[sc]e|notice)/i.test(file));
    const text = texts.map(read).join("\n") || `By ${author?.name ?? author}.`;
    return `${name} ${version} (${license}), source at https://www.npmjs.com/package/${name}\n\n${text.trim()}\n`;
  });
  writeFileSync(
    join(dist, "LICENSES.txt"),
    ["The files in chunks/ hold these libraries.\n", ...notices].join("\n---\n\n"),
  );
}

function warmUp() {
  const scratch = mkdtempSync(join(tmpdir(), "sfvs-build-"));
  const runner = join(dist, "warm-up.cjs");
  try {
    for (const { name, text, flags = [] } of WARM_UPS) {
      writeFileSync(join(scratch, name), text);
      const env = { ...process.env, NODE_OPTIONS: "", SFVS_DEBUG: "1" };
      const run = spawnSync(process.execPath, [runner, "solve", join(scratch, name), ...flags], {
        env,
        encoding: "utf8",
      });
      // The tests say whether the command is right. Without a whole cache it is only slower.
      if (run.status !== 0) console.warn(`The warm-up on ${name} failed: ${run.stderr}`);
    }
  } finally {
    rmSync(scratch, { recursive: true });
    rmSync(runner);
  }
}

rmSync(chunks, { recursive: true, force: true });
mkdirSync(chunks, { recursive: true });
writeLicenses(await buildChunks());
await build({
  ...COMMON,
  entryPoints: ["sfvs", "worker", "warm-up"].map((name) => `src/start/${name}.ts`),
  outdir: dist,
  format: "cjs",
  outExtension: { ".js": ".cjs" },
});
warmUp();
