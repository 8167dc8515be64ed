// The scripts of the root package. Each sets up whatever it needs first.
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, install, root, run, step } from "./setup.js";

const [name, ...args] = process.argv.splice(2);

/** Runs an app in this process, in the folder from which npm was called. */
async function launch(app, entry) {
  build("build", `--filter=@sfvs/${app}`);
  process.chdir(process.env.INIT_CWD ?? ".");
  process.argv.push(...args);
  await import(pathToFileURL(join(root, "apps", app, entry)).href);
}

/** The root package: its libraries, and then the command beside them. */
function bundle(flags = []) {
  step("tsup", flags);
  step("node", ["apps/cli/scripts/build.js", "dist"]);
}

/** A file of tests that cannot even be loaded counts as one failure. */
function printCount(report) {
  const { numPassedTests, numFailedTests, testResults } = JSON.parse(readFileSync(report, "utf8"));
  const broken = testResults.filter(
    (file) => file.status === "failed" && !file.assertionResults.some((test) => test.status === "failed"),
  );
  console.log(`${numPassedTests} passed, ${numFailedTests + broken.length} failed`);
}

const scripts = {
  start: () => launch("cli", "bin/sfvs.js"),
  bench: () => launch("bench", "dist/main.js"),
  playground() {
    build("build", "--filter=@sfvs/playground");
    return run("pnpm", ["--silent", "--filter", "@sfvs/playground", "start", ...args]);
  },
  build() {
    build("build", "types");
    bundle();
  },
  check() {
    install();
    return run("biome", ["ci", "--error-on-warnings"]) || run("tsc", ["-p", "."]);
  },
  test() {
    const release = args.includes("--release");
    build("build", ...(release ? ["types"] : []));
    bundle(release ? [] : ["--no-dts"]);
    const report = join(root, ".tools/tests.json");
    rmSync(report, { force: true });
    const reporters = ["--reporter=default", "--reporter=json", "--outputFile.json=.tools/tests.json"];
    const choice = release ? args.filter((arg) => arg !== "--release") : [...args, "--exclude=test/release/**"];
    const status = run("vitest", ["run", ...choice, ...reporters]);
    if (existsSync(report)) printCount(report);
    return status;
  },
  /** Bundles the root package when npm packs it or installs it from git. pnpm calls this too, while it sets up. */
  prepare() {
    if (process.env.npm_config_user_agent?.startsWith("pnpm") && existsSync(join(root, ".tools"))) return;
    if (!existsSync(join(root, "node_modules/tsup"))) install();
    bundle();
  },
};

const status = await scripts[name]();
if (status) process.exitCode = status;
