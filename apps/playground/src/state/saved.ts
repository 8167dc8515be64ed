import { signal } from "@preact/signals";
import { clear, createStore, delMany, get, keys, setMany, type UseStore } from "idb-keyval";
import type { Upload, Work } from "../work/work.js";
import { committed, restore } from "./history.js";
import { message } from "./message.js";

/** Another form of `Work` needs another name. */
const DATABASE = "sfvs-playground-1";
/** Each tab has a slot of its own, named by when it was taken. The oldest make room. */
const MOST_SLOTS = 5;
const TAB_SLOT = "sfvs-slot";

/** The file is stored apart, so that an edit does not write it again. */
const PARTS = ["work", "source"] as const;
const keyOf = (slot: number, part: (typeof PARTS)[number]): IDBValidKey => [slot, part];

let store: UseStore;
let slot: number | undefined;
let stored: { work?: Work; source?: Upload["source"] } = {};

export const saving = signal<"none" | "busy" | "saved" | "failed">("none");

/** The newest first. */
async function slots(): Promise<number[]> {
  return [...new Set((await keys<[number, string]>(store)).map(([each]) => each))].reverse();
}

async function load(): Promise<void> {
  store = createStore(DATABASE, "works");
  const all = await slots();
  slot = all.find((each) => String(each) === sessionStorage.getItem(TAB_SLOT));
  const from = slot ?? all[0];
  if (from === undefined) return;
  const work = await get<Work>(keyOf(from, "work"), store);
  const source = await get<Upload["source"]>(keyOf(from, "source"), store);
  if (!work) return;
  restore({ ...work, origin: work.origin && source !== undefined ? { ...work.origin, source } : undefined });
  if (slot !== undefined) stored = { source };
  saving.value = "saved";
}

async function write(work: Work): Promise<void> {
  if (slot === undefined || !(await slots()).includes(slot)) {
    stored = {};
    slot = Date.now();
    sessionStorage.setItem(TAB_SLOT, String(slot));
    const old = (await slots()).slice(MOST_SLOTS - 1);
    await delMany(
      old.flatMap((each) => PARTS.map((part) => keyOf(each, part))),
      store,
    );
  }
  const source = work.origin?.source;
  const entries: [IDBValidKey, unknown][] = [
    [keyOf(slot, "work"), { ...work, origin: work.origin && { ...work.origin, source: "" } }],
  ];
  if (source !== stored.source) entries.push([keyOf(slot, "source"), source]);
  await setMany(entries, store);
  stored = { work, source };
}

async function save(): Promise<void> {
  const before = saving.peek();
  if (before === "busy" || stored.work === committed.peek()) return;
  saving.value = "busy";
  try {
    while (stored.work !== committed.peek()) await write(committed.peek());
    saving.value = "saved";
  } catch {
    saving.value = "failed";
    if (before !== "failed")
      message.value = { kind: "note", text: "This browser could not store your work, so a reload would lose it." };
  }
}

/** Deletes what all tabs have stored. The next change is stored again. */
export async function forget(): Promise<void> {
  await clear(store);
  saving.value = "none";
}

/** Restores the work of this tab, or else of the last one, and stores each change. */
export async function followSaved(): Promise<void> {
  // Where storage is forbidden the page starts afresh, and says so at the first change.
  await load().catch(() => {});
  stored = { ...stored, work: committed.value };
  committed.subscribe(() => void save());
}
