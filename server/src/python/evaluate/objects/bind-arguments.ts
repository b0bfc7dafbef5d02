import { pyStr, Raised, type Arguments, type PyValue } from "../../data/value.js";
import type { Parameter } from "../../syntax/ast.js";

export interface Slot {
  readonly name: string;
  readonly kind: Parameter["kind"];
  readonly fallback?: (() => PyValue) | undefined;
}

/** Builds the values of `*args` and `**kwargs`. */
interface Collectors {
  rest(items: readonly PyValue[]): PyValue;
  keywords(pairs: (readonly [PyValue, PyValue])[]): PyValue;
}

const mismatch = (detail: string): Raised => new Raised("TypeError", detail);

/** Gives each parameter its value, or raises as Python does for a call that does not fit. */
export function bindArguments(
  slots: readonly Slot[],
  args: Arguments,
  collect?: Collectors,
): Map<string, PyValue> {
  const bound = new Map<string, PyValue>();
  const keywords = new Map(args.keywords);
  let position = 0;
  for (const { name, kind, fallback } of slots) {
    let value: PyValue | undefined;
    if (kind === "rest") {
      value = collect?.rest(args.positional.slice(position));
      position = args.positional.length;
    } else if (kind === "keywords") {
      value = collect?.keywords([...keywords].map(([keyword, item]) => [pyStr(keyword), item]));
      keywords.clear();
    } else {
      if (kind !== "keyword-only" && position < args.positional.length) value = args.positional[position++];
      if (kind !== "positional-only" && !value) {
        value = keywords.get(name);
        keywords.delete(name);
      } else if (kind === "ordinary" && keywords.has(name)) {
        throw mismatch(`it gets two values for ${name}`);
      }
      value ??= fallback?.();
    }
    if (!value) throw mismatch(`it gets no value for ${name}`);
    bound.set(name, value);
  }
  const surplus = args.positional.length - position;
  if (surplus > 0) throw mismatch(`it gets ${surplus === 1 ? "one value" : `${surplus} values`} too many`);
  const [unexpected] = keywords.keys();
  if (unexpected !== undefined) throw mismatch(`it has no parameter ${unexpected}`);
  return bound;
}
