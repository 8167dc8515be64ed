import type { Progress, Result } from "@sfvs/core";
import { cancelSolving, run, shownResult, startSolving } from "../state/answer.js";
import { aboutOverlap } from "../state/highlight.js";
import { problem, work } from "../state/history.js";
import { reopen } from "../state/import.js";
import { counted, howRead, nounsOf, number, sizeOf } from "../work/words.js";
import { IdList } from "./id-list.js";
import { RuleBar } from "./rule-bar.js";

const BADGES = { optimal: "Optimal", feasible: "Not proved", infeasible: "Infeasible" };

export function AnswerBar() {
  const { phase, progress } = run.value;
  const result = shownResult.value;
  const slow = phase === "solving" || phase === "stopping";
  const badge = slow || (!result && phase === "quick") ? "Solving" : result ? BADGES[result.status] : "No answer";
  const { name, origin } = work.value;
  const notices = new Set([...problem.value.notices, ...(result?.notices ?? [])]);
  return (
    <section class="answer" aria-label="Answer" aria-busy={phase !== "ended"}>
      <div class="verdict">
        <output>
          <span class={`badge ${slow ? "" : result?.status}`}>{badge}</span>{" "}
          {!slow && result && <Verdict result={result} />}
        </output>
        {slow && <Running progress={progress} />}
        {slow && (
          <button
            type="button"
            title="Stops, and keeps the best set so far"
            disabled={phase === "stopping"}
            onClick={cancelSolving}
          >
            {phase === "stopping" ? "Stopping…" : "Cancel"}
          </button>
        )}
        {phase === "ended" && (!result || result.status === "feasible") && (
          <button type="button" onClick={startSolving}>
            Solve again
          </button>
        )}
      </div>
      <p class="about">
        <b>{name}</b> {sizeOf(work.value)}
        {result &&
          result.solvers.length > 0 &&
          ` · ${result.solvers.join(" and ")} solver, ${duration(result.seconds.solve)}`}
      </p>
      <RuleBar />
      {origin && (
        <div class="origin wide">
          <details>
            <summary>How it was read</summary>
            <p class="hint">{howRead(origin.how) || "With no options."}</p>
          </details>
          <button type="button" class="id" onClick={reopen}>
            Read it differently…
          </button>
        </div>
      )}
      {notices.size > 0 && <p class="hint wide">{[...notices].join(" ")}</p>}
    </section>
  );
}

function duration(seconds: number): string {
  return seconds < 1 ? `${Math.max(1, Math.round(1000 * seconds))} ms` : `${seconds.toFixed(1)} s`;
}

function Verdict({ result }: { result: Result }) {
  const { item } = nounsOf(work.value);
  const { length } = result.removedEdges ?? result.removed;
  if (result.status === "infeasible") {
    return (
      <span>
        {aboutOverlap.value ? `Too many fixed ${item[1]} overlap` : `Fixed ${item[1]} close a cycle through a terminal`}
        : <IdList ids={result.cycle} />
      </span>
    );
  }
  if (length === 0)
    return (
      <span>
        {aboutOverlap.value ? "No overlap breaks the rule" : "No cycle passes through a terminal"}, so nothing is
        removed.
      </span>
    );
  return (
    <span>
      Remove <b>{counted(length, item)}</b> of weight <b>{number(result.weight)}</b>.
      {result.status === "feasible" && ` No solution is lighter than ${number(result.lowerBound)}.`}
    </span>
  );
}

function Running({ progress }: { progress?: Progress }) {
  const { weight, lowerBound = 0, fraction, seconds = 0 } = progress ?? {};
  const share = fraction ?? (weight ? lowerBound / weight : undefined);
  return (
    <>
      {share === undefined ? (
        <progress key="unknown" aria-label="Progress" />
      ) : (
        <progress aria-label="Progress" value={share} />
      )}
      {progress && (
        <span class="figures">
          {weight !== undefined && `best ${number(weight)}, `}lower bound {number(lowerBound)}, {Math.round(seconds)} s
        </span>
      )}
    </>
  );
}
