import { useEffect } from "preact/hooks";
import { modelOf } from "../models/index.js";
import { problem, redo, undo } from "../state/history.js";
import { beginImport, importing } from "../state/import.js";
import { message, showError } from "../state/message.js";
import { forget, saving } from "../state/saved.js";
import { AnswerBar } from "./answer-bar.js";
import { ClassList } from "./class-list.js";
import { Companion, hasCompanion } from "./companion.js";
import { Editor } from "./editor.js";
import { Header } from "./header.js";
import { Inspector } from "./inspector.js";
import { ItemTable } from "./item-table.js";
import { OpenDialog } from "./open/open-dialog.js";

const isTyping = ({ target }: Event): boolean =>
  target instanceof Element && target.matches("textarea, input:not([type=checkbox])");

/** What works anywhere on the page: undo, and dropping or pasting an instance. */
function listen(signal: AbortSignal): void {
  const on = <Name extends keyof WindowEventMap>(name: Name, listener: (event: WindowEventMap[Name]) => void): void =>
    addEventListener(name, listener, { signal });
  on("keydown", (event) => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y") || isTyping(event) || importing.value) return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? redo : undo)();
  });
  on("dragover", (event) => event.preventDefault());
  on("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    beginImport(file);
  });
  on("paste", (event) => {
    const input = event.clipboardData?.getData("text") || event.clipboardData?.files[0];
    if (!input || isTyping(event)) return;
    event.preventDefault();
    beginImport(input);
  });
}

export function App() {
  useEffect(() => {
    const listeners = new AbortController();
    listen(listeners.signal);
    return () => listeners.abort();
  }, []);
  return (
    <>
      <Header />
      <main class={hasCompanion.value || modelOf(problem.value).geometry ? "" : "upright"}>
        <AnswerBar />
        <Editor />
        {hasCompanion.value && <Companion />}
        <Inspector />
        <ItemTable />
        {modelOf(problem.value).companion && <ClassList />}
      </main>
      <Footer />
      <Message />
      <OpenDialog />
    </>
  );
}

function Footer() {
  return (
    <footer aria-busy={saving.value === "busy"}>
      Everything runs in this page, and your files are sent nowhere.{" "}
      {(saving.value === "saved" || saving.value === "busy") && (
        <>
          Your work is stored in this browser.{" "}
          <button type="button" class="id" onClick={() => forget().catch(showError)}>
            Forget it
          </button>
        </>
      )}
    </footer>
  );
}

function Message() {
  if (!message.value) return null;
  const dismiss = (): void => {
    message.value = undefined;
  };
  return (
    <div class={`message ${message.value.kind}`} role="alert">
      <p>{message.value.text}</p>
      <button type="button" onClick={dismiss}>
        Dismiss
      </button>
    </div>
  );
}
