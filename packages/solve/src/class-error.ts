import { InputError, type Membership } from "@sfvs/core";

/** A solver was asked for by name, and the graph is not of its class. */
export class ClassError extends InputError {
  override name = "ClassError";
  obstruction: Membership["obstruction"];
}
