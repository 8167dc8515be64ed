import { readLines } from "../../graph/line-reader.js";
import { BARE_OPTIONS } from "../../graph/options.js";
import { type Descriptor, declared } from "../descriptor.js";

export const mtx: Descriptor<"mtx"> = {
  name: "mtx",
  title: "Matrix Market",
  endings: ["mtx"],
  options: BARE_OPTIONS,
  claim: ({ text }) => declared(/^%%?MatrixMarket\s/i.test(text), "it opens with %%MatrixMarket"),
  read: async ({ text }, options) => readLines(text, new (await import("./reader.js")).MatrixMarketReader(options)),
};
