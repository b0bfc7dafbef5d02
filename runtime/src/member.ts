import { EnumOperationError } from "./errors.js";
import { toJSON } from "./json.js";
import { repr } from "./repr.js";
import { type Instance, STATE } from "./state.js";

export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

function globalRepr({ [STATE]: state, name, value }: Instance, module: string): string {
  if (name === undefined) return `${module}.${state.name}(${repr(value)})`;
  const parts = state.byName.has(name) ? [name] : name.split("|");
  return parts.map((part) => (state.byName.has(part) ? `${module}.${part}` : part)).join("|");
}

/** What every member can do. It is never constructed: enums' prototypes inherit from this one. */
export abstract class BaseMember implements Instance {
  declare readonly [STATE]: Instance[typeof STATE];
  declare readonly name: string | undefined;
  declare readonly value: unknown;

  repr(): string {
    const { [STATE]: state, name, value } = this;
    if (state.global) return globalRepr(this, state.global.module);
    return `<${state.name}${name === undefined ? "" : `.${name}`}: ${repr(value)}>`;
  }

  toString(): string {
    const { [STATE]: state, name, value } = this;
    if (state.coerces && !state.global?.updateStr) return String(value);
    if (name === undefined) return `${state.name}(${repr(value)})`;
    return state.global ? name : `${state.name}.${name}`;
  }

  valueOf(): unknown {
    return this[STATE].coerces ? this.value : this;
  }

  toJSON(): unknown {
    return toJSON(this);
  }

  [Symbol.toPrimitive](hint: string): unknown {
    const primitive = hint === "string" ? this : this.valueOf();
    if (primitive !== this) return primitive;
    if (hint !== "number") return this.toString();
    // Otherwise `<` would compare names, and `|` would give 0.
    const remedy = this[STATE].isFlag ? "use or(), and(), xor() or .value" : "use .value";
    throw new EnumOperationError(this[STATE].name, `${this.repr()} is not a number; ${remedy}`);
  }

  [INSPECT](): string {
    return this.repr();
  }
}
