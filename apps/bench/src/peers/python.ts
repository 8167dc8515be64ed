import { spawnSync } from "node:child_process";
import { edgesOf } from "@sfvs/core";
import { besideThis, MOST_OUTPUT } from "../measure.js";
import { type Answer, itemsOf, problemOf, type Task } from "../task.js";
import { programOf } from "./models.js";

const PEERS = {
  "CP-SAT": { module: "ortools", script: "on_cp_sat.py" },
  igraph: { module: "igraph", script: "on_igraph.py" },
};
type PythonPeer = keyof typeof PEERS;

/** Seconds for Python to start and build the model, which are not on the peer's clock. */
const SETTING_UP = 30;

export const isPythonPeer = (name: string): name is PythonPeer => name in PEERS;

/** `undefined` if the peer, or Python itself, is not there. */
export function pythonVersion(peer: PythonPeer, python: string): string | undefined {
  const { module } = PEERS[peer];
  const { status, stdout } = spawnSync(python, ["-c", `import ${module}; print(${module}.__version__)`]);
  return status === 0 ? String(stdout).trim() : undefined;
}

function requestFor(peer: PythonPeer, task: Task): object {
  const problem = problemOf(task);
  if (peer === "CP-SAT") return programOf(problem, task);
  return {
    n: problem.ids.length,
    edges: [...edgesOf(problem)],
    directed: problem.kind === "directed",
    weights: [...itemsOf(problem, task).weight],
    remove: task.remove ?? "vertices",
  };
}

/** `undefined` if the peer had to be stopped. */
export function askPython(peer: PythonPeer, task: Task, timeLimit: number, python: string): Answer | undefined {
  const child = spawnSync(python, [besideThis(`../python/${PEERS[peer].script}`), String(timeLimit)], {
    encoding: "utf8",
    input: JSON.stringify(requestFor(peer, task)),
    maxBuffer: MOST_OUTPUT,
    timeout: Math.ceil(1000 * (timeLimit + SETTING_UP)),
    killSignal: "SIGKILL",
  });
  if (child.signal === "SIGALRM" || child.signal === "SIGKILL") return undefined;
  if (child.status !== 0) throw new Error(`${python} failed: ${child.error ?? child.stderr}`);
  return JSON.parse(child.stdout);
}
