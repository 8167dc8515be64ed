import { InputError } from "./errors.js";

/** The keys and positions that lead to a value, such as `["vertices", 3, "end"]`. */
export type InstancePath = readonly (string | number)[];

/** An instance object breaks the rules of the format. */
export class InstanceError extends InputError {
  override name = "InstanceError";
  path: InstancePath = [];
}

/** The error whose reason is the path followed by `fault`: `vertices[3].end is missing.` */
export function instanceError(path: InstancePath, fault: string, hint?: string): InstanceError {
  const place = path.map((key, i) => (typeof key === "number" ? `[${key}]` : i === 0 ? key : `.${key}`)).join("");
  return Object.assign(new InstanceError(`${place || "The instance"} ${fault}`, { hint }), { path });
}
