import { InputError, InstanceError, type InstancePath, LimitError } from "@sfvs/core";
import { quote } from "@sfvs/core/toolkit";
import type { VertexAttributes } from "../../graph/attributes.js";
import { numberText } from "../../messages/wording.js";

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** `error` with the path of the value at fault, if it is an input error that has none. */
export function atPath(error: unknown, path: InstancePath): unknown {
  if (!(error instanceof InputError) || error instanceof InstanceError || error instanceof LimitError) return error;
  return Object.assign(new InstanceError(error.reason, { hint: error.hint }), { path });
}

/** Passes on the fields of the object at `path` as attributes of vertex `v`. `null` is as an empty cell. */
export function takeAttributes(attributes: VertexAttributes, v: number, fields: JsonObject, path: InstancePath): void {
  for (const name in fields) {
    const value = fields[name] ?? "";
    if (!attributes.wants(name)) continue;
    try {
      if (typeof value === "number" && !Number.isFinite(value))
        throw new InputError(`${quote(name)} is ${value}, not a finite number.`);
      const text = typeof value === "number" ? numberText(value) : value;
      attributes.set(v, name, typeof text === "string" ? text : JSON.stringify(text));
    } catch (error) {
      throw atPath(error, [...path, name]);
    }
  }
}
