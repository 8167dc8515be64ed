import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

const { resolve } = createRequire(import.meta.url);

/**
 * HiGHS is several times the size of the page, and few inputs need it. So it is a classic script beside the page, which
 * even a page on disk may load. Its one function is closed, so that workers can run its text.
 */
const highsBeside = {
  name: "highs-beside",
  generateBundle() {
    const wasm = `data:application/wasm;base64,${readFileSync(resolve("highs/runtime"), "base64")}`;
    const body = `${readFileSync(resolve("highs"), "utf8")}\nreturn Module({ locateFile: () => "${wasm}" });`;
    const licence = readFileSync(join(dirname(resolve("highs")), "../LICENSE"), "utf8");
    this.emitFile({
      type: "asset",
      fileName: "highs.js",
      source: `/*\n${licence}*/\nself.loadHighs = function () {\n${body}\n};\n`,
    });
  },
};

/** See src/workers/highs.ts. */
const highsFromPage = {
  name: "highs-from-page",
  transform: {
    filter: { code: 'import("highs")' },
    handler: (code) => code.replaceAll('import("highs")', "self.importHighs()"),
  },
};

// A page opened from disk may load no module, worker or WebAssembly from another file, so everything else is inlined.
export default defineConfig({
  plugins: [viteSingleFile({ inlinePattern: ["index*", "style*"] }), highsBeside],
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  build: { target: "es2023", modulePreload: false },
  worker: { format: "iife", plugins: () => [highsFromPage] },
});
