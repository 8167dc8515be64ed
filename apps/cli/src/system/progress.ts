// What a terminal shows while work goes on. Nothing is shown, or loaded, unless the work lasts and standard error is one.
import type { Progress } from "@sfvs/core";
import type { SingleBar } from "cli-progress";
import { counted, figure } from "../report/text.js";
import type { InputFile } from "./input-file.js";
import { isQuiet, standardError, standardOutput } from "./streams.js";

const QUIET_MS = 300;

export interface Display<T> {
  update(value: T): void;
  clear(): void;
}

function statusLine(format: string, isWanted = (): boolean => true): Display<{ done: number; text: string }> {
  const began = performance.now();
  let asked = false;
  let cleared = false;
  let bar: SingleBar | undefined;
  return {
    update({ done, text }) {
      bar?.update(done, { text });
      if (asked || performance.now() - began < QUIET_MS) return;
      asked = true;
      if (isQuiet() || !standardError.isTerminal || !isWanted()) return;
      import("cli-progress").then(({ default: bars }) => {
        if (cleared) return;
        // With `linewrap` the bar cuts a long line itself, and leaves the terminal's settings alone.
        bar = new bars.SingleBar({ format, clearOnComplete: true, linewrap: true, barsize: 24, gracefulExit: false });
        bar.start(1, done, { text });
      });
    },
    clear() {
      cleared = true;
      bar?.stop();
    },
  };
}

export function solverDisplay(): Display<Progress> {
  const line = statusLine("{text}");
  return {
    update({ weight, lowerBound, fraction, seconds }) {
      const parts = [
        `weight ${weight === undefined ? "unknown" : figure(weight)}`,
        `bound ${figure(lowerBound)}`,
        ...(fraction === undefined ? [] : [`pass ${Math.floor(100 * fraction)}%`]),
        `${seconds.toFixed(1)} s`,
      ];
      line.update({ done: 0, text: `${parts.join(", ")} (Ctrl-C stops here)` });
    },
    clear: line.clear,
  };
}

/** Results that scroll past on the terminal are their own progress, so the bar shows only when they go elsewhere. */
export function batchDisplay(file: InputFile): Display<{ instances: number; share: number }> {
  const line = statusLine(file.size ? "[{bar}] {percentage}%, {text}" : "{text}", () => !standardOutput.isTerminal);
  const began = performance.now();
  return {
    update({ instances, share }) {
      const seconds = (performance.now() - began) / 1000;
      line.update({ done: share, text: `${counted(instances, "instance")}, ${seconds.toFixed(0)} s` });
    },
    clear: line.clear,
  };
}
