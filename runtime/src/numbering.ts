import { isMarker } from "./markers.js";
import { violate } from "./refuse.js";
import { brief } from "./repr.js";
import {
  libraryAutoStyle,
  libraryOperand,
  NEWEST_VERSION,
  nextAutoValue,
  NO_HISTORY,
  refuseLibraryAuto,
  rememberValue,
} from "./rules/index.js";
import { type State, storedInteger } from "./state.js";

export function rejectValue(state: State, name: string, value: unknown, reason: string): never {
  const detail = `${brief(value)} ${reason}`;
  violate(state.name, {
    kind: "rejected-value",
    name,
    by: state.settings.kind,
    exception: "TypeError",
    detail,
  });
}

/** Resolves each `auto()` of one definition from the values before it. */
export class Numbering {
  private history = NO_HISTORY;
  private readonly lastValues: unknown[] = [];

  constructor(private readonly state: State) {}

  resolve(name: string, assigned: unknown): unknown {
    const isAuto = (item: unknown) => isMarker(item, "auto");
    if (isAuto(assigned)) return this.remember(this.next(name));
    if (!Array.isArray(assigned) || !assigned.some(isAuto)) return this.remember(assigned);
    return assigned.map((item: unknown) => (isAuto(item) ? this.remember(this.next(name)) : item));
  }

  private remember(value: unknown): unknown {
    this.lastValues.push(value);
    this.history = rememberValue(this.history, libraryOperand(value));
    return value;
  }

  private next(name: string): unknown {
    const { state } = this;
    const { kind, start = 1, generateNextValue } = state.settings;
    const count = state.byName.size;
    if (generateNextValue)
      return generateNextValue(name, storedInteger(state, BigInt(start)), count, this.lastValues);

    const value = nextAutoValue(
      libraryAutoStyle(kind),
      name,
      BigInt(start),
      count,
      this.history,
      NEWEST_VERSION,
    );
    if (typeof value === "object") violate(state.name, value);
    const reason = refuseLibraryAuto(value, state.isBig);
    if (reason) rejectValue(state, name, value, reason);
    return typeof value === "bigint" ? storedInteger(state, value) : value;
  }
}
