// Turns an ES module that esbuild wrote into the function that src/start/load.ts runs. A script can be compiled ahead,
// and a module cannot. Imports become constants, which hot loops read faster than the getters of a CommonJS bundle.
import { transform } from "esbuild";

const IMPORT = /^import (?:([^"]+?) from )?("[^"]+");$/gm;
const EXPORT = /^export (?:default (.+)|(\{[^}]*\}));$/m;
/** What esbuild makes of the `import()` of a chunk, which it takes for CommonJS. */
const LATE_IMPORT = /__toESM\(__require\(("\.\/[^"]+")\)(?:, 1)?\)/g;
const RENAME = /([\w$]+|"[^"]+") as ([\w$]+|"[^"]+")/g;

function required(_, names, from) {
  if (names === undefined) return `require(${from});`;
  if (/^\{[^}]*\}$/.test(names)) return `const ${names.replace(RENAME, "$1: $2")} = require(${from});`;
  // Only Node's own modules are imported whole, and each is its own default.
  if (/^(\* as )?[\w$]+$/.test(names)) return `const ${names.replace("* as ", "")} = require(${from});`;
  throw new Error(`Cannot turn "import ${names}" into a constant.`);
}

function returned(_, value, names) {
  if (names !== undefined) return `return ${names.replace(RENAME, "$2: $1")};`;
  // A CommonJS library, as Node would present it.
  return `const $library = ${value};\nreturn { ...$library, default: $library };`;
}

/** No export may change after its module has run. @throws If esbuild has put off a part of it, which would do that. */
export async function asFunction(module) {
  if (module.includes("__esm({"))
    throw new Error("An ES module is reached by require(), and would be set up too late.");
  const body = module.replace(IMPORT, required).replace(LATE_IMPORT, "require($1)").replace(EXPORT, returned);
  const script = `(function (require, __dirname, __host) {\n"use strict";\n${body}})\n`;
  // esbuild escapes every other character itself, but not those in a regular expression.
  return (await transform(script, { minifyWhitespace: true, lineLimit: 200 })).code.replace(
    /[\x80-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
