import { callValue } from "../../data/index.js";
import { forget, type Arguments, type PyValue } from "../../data/value.js";
import type { Evaluation } from "../evaluation.js";
import { settled } from "../unknown.js";
import { PlainObject } from "./callable.js";

/** `functools.partial`. */
export class Partial extends PlainObject {
  readonly typeName = "partial";

  constructor(
    private readonly target: PyValue,
    private readonly given: Arguments,
  ) {
    super();
  }

  override call(args: Arguments, evaluation: Evaluation): PyValue {
    const given = [...(this.given.keywords ?? [])].map(([name, value]) => [name, settled(value)] as const);
    const keywords = new Map([...given, ...(args.keywords ?? [])]);
    return callValue(
      this.target,
      { positional: [...this.given.positional.map(settled), ...args.positional], keywords },
      evaluation,
    );
  }

  override escape(): void {
    forget(this.target);
  }
}
