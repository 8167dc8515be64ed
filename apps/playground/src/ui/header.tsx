import { useSignal } from "@preact/signals";
import { download, OFFERS } from "../state/downloads.js";
import { canRedo, canUndo, commit, redo, undo } from "../state/history.js";
import { reopen } from "../state/import.js";
import { shareLink } from "../state/location.js";
import { showError } from "../state/message.js";
import { theme } from "../state/theme.js";
import { EXAMPLE_NAMES, example } from "../work/examples.js";
import { Copyable } from "./copyable.js";
import { Dialog, Menu } from "./overlays.js";

export function Header() {
  const otherTheme = theme.value === "dark" ? "light" : "dark";
  const switchTheme = (): void => {
    theme.value = otherTheme;
  };
  return (
    <header class="masthead">
      <div>
        <h1>
          sfvs <span>playground</span>
        </h1>
        <p>The least to remove so that bookings fit, or no cycle is left</p>
      </div>
      <nav aria-label="Actions">
        <button type="button" class="primary" onClick={reopen}>
          Open…
        </button>
        <Menu label="Examples">
          {EXAMPLE_NAMES.map(({ heading, names }) => (
            <fieldset key={heading}>
              <legend>{heading}</legend>
              {names.map((name) => (
                <button key={name} type="button" onClick={() => commit(example(name))}>
                  {name}
                </button>
              ))}
            </fieldset>
          ))}
        </Menu>
        <Menu label="Download">
          {OFFERS.filter(({ suits }) => suits?.() ?? true).map((offer) => (
            <button
              key={offer.label}
              type="button"
              disabled={offer.ready?.() === false}
              onClick={() => download(offer)}
            >
              {offer.label}
            </button>
          ))}
        </Menu>
        <Share />
        <button type="button" disabled={!canUndo.value} onClick={undo}>
          Undo
        </button>
        <button type="button" disabled={!canRedo.value} onClick={redo}>
          Redo
        </button>
        <button type="button" aria-label={`Switch to the ${otherTheme} theme`} onClick={switchTheme}>
          <svg width="14" height="14" viewBox="0 0 14 14" aria-hidden="true">
            <circle cx="7" cy="7" r="6" fill="none" stroke="currentColor" stroke-width="1.4" />
            <path d="M7 1a6 6 0 0 1 0 12z" fill="currentColor" />
          </svg>
        </button>
      </nav>
    </header>
  );
}

function Share() {
  const shared = useSignal<string | undefined>(undefined);
  const share = async (): Promise<void> => {
    shared.value = await shareLink();
  };
  const close = (): void => {
    shared.value = undefined;
  };
  return (
    <>
      <button type="button" onClick={() => share().catch(showError)}>
        Share
      </button>
      {shared.value && (
        <Dialog title="Share this instance" onClose={close}>
          <Copyable label="Link" text={shared.value} />
          <p class="hint">
            The instance and its rule are in the link itself. The part from # onward opens them in any copy of this
            page.
          </p>
          <div class="actions">
            <button type="button" onClick={close}>
              Close
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
