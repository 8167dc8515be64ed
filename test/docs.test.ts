// Runs the examples in every Markdown file against the built packages, and follows the links.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { filesUnder, outputOf, published, root, scratchFolder } from "./support/workspace.js";

const project = scratchFolder();
mkdirSync(join(project, "node_modules/@sfvs"), { recursive: true });
mkdirSync(join(project, "bin"));
for (const { manifest, folder } of published) symlinkSync(folder, join(project, "node_modules", manifest.name));
symlinkSync(root, join(project, "node_modules/sfvs"));
symlinkSync(join(root, "node_modules/graphology"), join(project, "node_modules/graphology"));
symlinkSync(join(root, "apps/cli/bin/sfvs.js"), join(project, "bin/sfvs"));

/** In a `js` block, a line `expression; // => value` is an assertion. */
function asModule(code) {
  const checked = code.replace(/^(\s*)(.+); +\/\/ => (.+)$/gm, "$1checks.deepEqual($2, $3);");
  return `import checks from "node:assert/strict";\n${checked}`;
}

/** In a `console` block, each `$ command` is followed by what it prints, in which `…` stands for anything. */
function transcriptOf(code) {
  return code
    .split(/^\$ /m)
    .slice(1)
    .map((part) => {
      const [, command, output] = /^((?:.*\\\n)*.*)\n([\s\S]*)$/.exec(part);
      return { command, output };
    });
}

function patternOf(output) {
  const pieces = output
    .trim()
    .split("…")
    .map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${pieces.join("[^]*")}$`);
}

function anchorsOf(page) {
  const headings = readFileSync(join(root, page), "utf8").match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

const pages = filesUnder(root)
  .filter((file) => file.endsWith(".md"))
  .map((file) => relative(root, file));

describe.each(pages)("%s", (page) => {
  const text = readFileSync(join(root, page), "utf8");
  const cwd = join(project, page.replaceAll("/", "-"));
  cpSync(join(root, "examples"), join(cwd, "examples"), { recursive: true });

  const prose = text.replace(/```[\s\S]*?```|`[^`\n]*`/g, "");

  test("links only to headings that exist", () => {
    const broken = [...prose.matchAll(/\]\(([^):#]*)#([^)]+)\)/g)].filter(
      ([, target, anchor]) => !anchorsOf(target ? join(dirname(page), target) : page).includes(anchor),
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });

  test("links only to files that exist", () => {
    const targets = [...prose.matchAll(/\]\((?!\w+:|#)([^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
  });

  for (const { 1: language, 2: code, index } of text.matchAll(/^```(js|console)\n([\s\S]*?)^```/gm)) {
    const line = text.slice(0, index).split("\n").length;
    if (language === "js") {
      test(`the program at line ${line} runs, and its values are as shown`, () => {
        writeFileSync(join(cwd, "example.mjs"), asModule(code));
        expect(() => outputOf(cwd, process.execPath, "example.mjs")).not.toThrow();
      });
      continue;
    }
    test(`the commands at line ${line} print what is shown`, () => {
      const env = { ...process.env, PATH: join(project, "bin") + delimiter + process.env.PATH };
      for (const { command, output } of transcriptOf(code)) {
        const { stdout } = spawnSync("sh", ["-c", `exec 2>&1; ${command}`], { cwd, env, encoding: "utf8" });
        expect(stdout.trim(), command).toMatch(patternOf(output));
      }
    });
  }
});
