import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

// Tests import the packages' sources, by the same table as the type check.
const { paths } = JSON.parse(readFileSync(new URL("tsconfig.json", import.meta.url), "utf8")).compilerOptions;
const alias = Object.entries(paths).map(([name, [source]]) => ({
  find: new RegExp(`^${name.replace("*", "(.+)")}$`),
  replacement: fileURLToPath(new URL(source, import.meta.url)).replace("*", "$1"),
}));

/** Starts the tests that install packages or drive a browser first, so that no core waits for them at the end. */
class LongestFirst extends BaseSequencer {
  async sort(files) {
    const isLong = ({ moduleId }) => /\/(test\/release|playground\/test)\//.test(moduleId);
    return (await super.sort(files)).sort((a, b) => isLong(b) - isLong(a));
  }
}

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["{packages,apps,tools}/*/{src,test}/**/*.test.ts", "test/**/*.test.ts"],
    globalSetup: "apps/playground/test/chromium.ts",
    maxWorkers: "100%",
    sequence: { sequencer: LongestFirst },
    // A limit only catches a hang: no test measures speed.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
