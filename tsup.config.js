// The root package: the facade and the packages beside it, bundled from their sources.
import { defineConfig } from "tsup";

const libraries = {
  index: "packages/solve/src/index.ts",
  io: "packages/io/src/index.ts",
  draw: "packages/draw/src/index.ts",
  generate: "packages/generate/src/index.ts",
};

export default defineConfig((flags) => ({
  entry: libraries,
  dts: flags.dts !== false,
  format: "esm",
  target: "es2023",
  noExternal: [/^@sfvs\//],
  removeNodeProtocol: false,
  clean: true,
  silent: true,
}));
