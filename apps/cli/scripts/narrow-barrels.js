// esbuild assigns code to chunks by file, and takes an index to need every file that it exports from. `solve` would
// then load the code of `enumerate`. So each of the command's modules gets an index of just the names that it imports.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";

const NAMESPACE = "narrow-barrel";
const RE_EXPORT = /^export \{([^}]*)\} from "[^"]+";$/gm;
const namesIn = (clause) => clause.match(/[\w$]+/g).filter((word) => word !== "type");

export const narrowBarrels = {
  name: NAMESPACE,
  setup(plugin) {
    plugin.onResolve({ filter: /^@sfvs\/(solve|io)$/ }, async ({ path, importer, kind, resolveDir, pluginData }) => {
      if (pluginData === NAMESPACE || kind !== "import-statement") return undefined;
      const index = await plugin.resolve(path, { kind, resolveDir, pluginData: NAMESPACE });
      const imports = readFileSync(importer, "utf8").matchAll(new RegExp(`^import \\{([^}]*)\\} from "${path}"`, "gm"));
      const names = [...imports].flatMap(([, clause]) => namesIn(clause));
      return { path: `${path}:${names}`, namespace: NAMESPACE, pluginData: { index: index.path, names } };
    });
    plugin.onLoad({ filter: /./, namespace: NAMESPACE }, ({ pluginData: { index, names } }) => ({
      contents: readFileSync(index, "utf8").replace(RE_EXPORT, (statement, clause) =>
        namesIn(clause).some((name) => names.includes(name)) ? statement : "",
      ),
      loader: "ts",
      resolveDir: dirname(index),
    }));
  },
};
