// Ctrl-C and SIGTERM. Until there is something to save or to clear away, no handler stands between them and the end of
// the process, so they work even while a parser holds the thread.
import { EXIT } from "../exit.js";

/** A launcher such as npm passes on a Ctrl-C that the terminal has already delivered. */
const SAME_PRESS_MS = 500;
const TURN_EVERY_MS = 50;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const cleanUps = new Set<() => void>();
let stopWork: (() => void) | undefined;
let heardAt = -Infinity;
let listening = false;

function listen(): void {
  if (listening) return;
  listening = true;
  for (const signal of SIGNALS) process.on(signal, hear);
  process.once("exit", cleanUp);
}

function stopListening(): void {
  listening = false;
  for (const signal of SIGNALS) process.off(signal, hear);
  process.off("exit", cleanUp);
}

function cleanUp(): void {
  for (const step of cleanUps) step();
}

function hear(signal: NodeJS.Signals): void {
  if (performance.now() - heardAt < SAME_PRESS_MS) return;
  heardAt = performance.now();
  const stop = stopWork;
  stopWork = undefined;
  if (stop && signal !== "SIGHUP") stop();
  else endBy(signal);
}

/** `process.exit` would wait for a thread that is stuck on a named pipe. */
function endBy(signal: NodeJS.Signals): void {
  cleanUp();
  process.removeAllListeners(signal);
  if (process.platform !== "win32") process.kill(process.pid, signal);
  process.exit(EXIT.interrupted);
}

/** Lets timers and signals through. */
export function nextTurn(): Promise<void> {
  return new Promise((resume) => setImmediate(resume));
}

/** For a long loop: a step that gives a turn to wait for when the last was a while ago, and else nothing. */
export function pacer(): () => Promise<void> | undefined {
  let turnedAt = performance.now();
  return () => {
    if (performance.now() - turnedAt < TURN_EVERY_MS) return undefined;
    turnedAt = performance.now();
    return nextTurn();
  };
}

/**
 * Makes the next Ctrl-C or SIGTERM call `stop`. Any other ends the process.
 * @returns The step that takes this back, once a signal that is already waiting has been heard.
 */
export function onInterrupt(stop: () => void): () => Promise<void> {
  listen();
  stopWork = stop;
  return async () => {
    // Signals are polled between two turns.
    await nextTurn();
    await nextTurn();
    stopWork = undefined;
    if (cleanUps.size === 0 && heardAt === -Infinity) stopListening();
  };
}

/** Runs `step` however the process ends. */
export function atEnd(step: () => void): void {
  listen();
  cleanUps.add(step);
}
