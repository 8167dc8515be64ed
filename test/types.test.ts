// What a TypeScript program sees of the library.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root, scratchFolder } from "./support/workspace.js";

/** A line that ends in `// error: words` must fail with those words, and no other line may fail. */
const PROGRAM = `
import { enumerate, type Id, type Instance, multiwayCut, type Problem, type ProblemInput, recognize, type Result, solve, verify } from "@sfvs/solve";
type Same<A, B> = [A, B] extends [B, A] ? true : false;
declare function has<Wanted>(): <Got>(value: Got, same: Same<Got, Wanted>) => void;
declare const given: { instance: Instance; input: ProblemInput; problem: Problem; anything: any };
type Sku = string & { readonly brand: "sku" };
declare const sku: Sku;

has<string[]>()((await solve({ edges: [["a", "b"]] })).removed, true);
has<number[]>()((await solve({ vertices: [{ id: 1 }, { id: 2 }], edges: [[1, 2]] })).removed, true);
has<number[]>()((await solve({ model: "interval", vertices: [{ start: 1, end: 2 }] })).removed, true);
has<Sku[]>()((await multiwayCut({ vertices: [{ id: sku }], edges: [] })).removed, true);
has<Id[]>()((await solve(given.instance)).removed, true);
has<Id[]>()((await solve(given.input)).removed, true);
has<Id[]>()((await solve(given.problem)).removed, true);
has<Id[]>()((await solve(given.anything)).removed, true);
has<string[][]>()([...enumerate({ edges: [["a", "b"]] })], true);
export const plain: Result = await solve({ edges: [[1, 2]] });
export const passedOn = <T extends Instance>(instance: T): Promise<Result> => solve(instance);
export const asValue: (input: ProblemInput) => Promise<Result> = solve;
export const all = await Promise.all([given.instance].map((instance) => solve(instance)));
export const argument: Parameters<typeof solve>[0] = given.instance;
export const returned: Id[] = (undefined as unknown as Awaited<ReturnType<typeof solve>>).removed;

const held = { model: "interval", endpoints: "half-open", vertices: [{ id: "a", start: new Date(), end: new Date(), guest: "Lee" }] };
has<string[]>()((await solve(held)).removed, true);
verify(held, ["a"]);
await recognize(held);
const imports = { directed: true, edges: [["a", "b"], { source: "b", target: "a", weight: 2 }] };
has<[string, string][] | undefined>()((await solve(imports, { remove: "edges" })).removedEdges, true);

const endless = { model: "interval", vertices: [{ start: 1 }] };
await solve(endless); // error: 'end' is missing
const texts = { model: "interval", vertices: [{ start: "1", end: "2" }] };
await solve(texts); // error: 'start' are incompatible
await solve({ model: "intervall", vertices: [] }); // error: intervall
await solve({ edges: [] }, { timeout: 1 }); // error: 'timeout' does not exist
`;

test("ids keep their type, and an instance in a variable fails only for what is wrong with it", () => {
  const file = join(scratchFolder(), "user.mts");
  writeFileSync(file, PROGRAM);
  const { options } = ts.getParsedCommandLineOfConfigFile(join(root, "tsconfig.json"), { types: [] }, ts.sys);
  const program = ts.createProgram([file], options);
  const source = program.getSourceFile(file);
  const found = program.getSemanticDiagnostics(source).map(({ start, messageText }) => ({
    line: source.getLineAndCharacterOfPosition(start).line,
    message: ts.flattenDiagnosticMessageText(messageText, " "),
  }));
  const wanted = PROGRAM.split("\n").flatMap((text, line) => {
    const [, words] = text.split(" // error: ");
    return words ? [{ line, message: expect.stringContaining(words) }] : [];
  });
  expect(found).toEqual(wanted);
});
