import { gzipSync } from "node:zlib";
import { CLASSES } from "@sfvs/solve";
import { buildSync } from "esbuild";
import { besideThis } from "../measure.js";
import type { Section } from "../settings.js";
import { code, table } from "../table.js";

const kilobytes = (bytes: Uint8Array): string => (bytes.length / 1000).toFixed(1);

export const size: Section = () => {
  const print = table("A class solver, bundled with all that it imports", ["Package", "Minified, kB", "Gzipped, kB"]);
  for (const name of [...CLASSES, "circular-permutation"]) {
    const entryPoints = [besideThis(`../../../packages/solver-${name}/dist/index.js`)];
    const built = buildSync({
      entryPoints,
      bundle: true,
      minify: true,
      format: "esm",
      write: false,
      logLevel: "error",
    });
    const [{ contents }] = built.outputFiles;
    print([code(`@sfvs/solver-${name}`), kilobytes(contents), kilobytes(gzipSync(contents))]);
  }
};
