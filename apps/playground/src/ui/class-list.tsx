import { CLASS_NAMES, recognition, recognizing, startRecognizing } from "../state/classes.js";
import { problem } from "../state/history.js";
import { select, selection } from "../state/selection.js";
import { number } from "../work/words.js";
import type { ClassName, Evidence } from "../workers/worker.js";
import { IdList } from "./id-list.js";

const OBSTRUCTIONS: Record<string, string> = {
  "chordless-cycle": "A cycle without a chord",
  "cycle-and-vertex": "A chordless cycle, and a vertex apart from it",
  "asteroidal-triple": "An asteroidal triple, with its paths",
  "odd-complement-cycle": "An odd cycle of non-edges",
  "induced-path": "A path of four without a shortcut",
  "two-edges": "Two edges apart from each other",
};

export function ClassList() {
  const classes = recognition.value?.classes;
  return (
    <section class="card classes" aria-label="Classes" aria-busy={recognizing.value}>
      <header>
        <h2>Classes</h2>
        {!classes && !recognizing.value && (
          <button type="button" onClick={startRecognizing}>
            Test the classes
          </button>
        )}
      </header>
      <ul hidden={!classes && !recognizing.value}>
        {(Object.keys(CLASS_NAMES) as ClassName[]).map((name) => (
          <ClassRow key={name} name={name} evidence={classes?.[name]} />
        ))}
      </ul>
    </section>
  );
}

function ClassRow({ name, evidence }: { name: ClassName; evidence?: Evidence }) {
  const { member, model, sides, order, obstruction } = evidence ?? {};
  const given = name === problem.value.kind;
  const shown = selection.value.graphClass === name;
  const listed = obstruction?.vertices ?? order ?? (name === "split" ? sides?.[0] : undefined);
  const verdict = member === null ? "Undecided" : member ? "Yes" : "No";
  return (
    <li>
      <b>{CLASS_NAMES[name]}</b>
      {evidence && <span class={`badge ${member ? "optimal" : ""}`}>{verdict}</span>}
      {((model && !given) || obstruction || (sides && name === "cobipartite")) && (
        <button
          type="button"
          aria-label={`Show the evidence for ${CLASS_NAMES[name].toLowerCase()}`}
          aria-pressed={shown}
          onClick={() => select(shown ? {} : { graphClass: name })}
        >
          Show
        </button>
      )}
      <p class="hint">
        {evidence ? reasonOf(name, evidence, given) : recognizing.value ? "Testing…" : "Not tested."}{" "}
        {listed && <IdList ids={listed} />}
      </p>
    </li>
  );
}

function reasonOf(name: ClassName, { member, sides, order, cotree, obstruction }: Evidence, given: boolean): string {
  if (member === null) return "The test reached its limit of time or size.";
  if (order) return name === "chordal" ? "A perfect elimination order:" : "An order in which non-edges are transitive:";
  if (cotree) return `It is built by unions and joins, ${number(cotree.length)} in all.`;
  if (sides && name === "split") return "A clique, outside which no two vertices are joined:";
  if (sides) return `Two cliques, of ${number(sides[0].length)} and ${number(sides[1].length)} vertices.`;
  if (member) return given ? "The instance is its own model." : "A checked model was found.";
  return obstruction
    ? `${OBSTRUCTIONS[obstruction.kind] ?? "A minimal subgraph outside the class"}:`
    : "No obstruction was found in the time allowed.";
}
