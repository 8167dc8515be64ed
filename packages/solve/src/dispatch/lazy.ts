import type { Steps } from "@sfvs/core/toolkit";

/** A module that is loaded when a solve first needs it, so that other solves do not pay for it. */
export function lazy<T>(load: () => Promise<T>): () => Steps<T> {
  let module: T | undefined;
  return function* () {
    if (module === undefined) {
      yield load().then((loaded) => {
        module = loaded;
      });
    }
    return module as T;
  };
}
