import {
  isLibraryFlag,
  libraryAutoStyle,
  libraryOperand,
  NEWEST_VERSION,
  nextAutoValue,
  NO_HISTORY,
  refuseLibraryAuto,
  refuseLibraryValue,
  rememberValue,
  type Violation,
} from "@enumlens/runtime/rules";
import { arrayDatum, primitiveDatum, type Datum } from "./data.js";
import type { Options } from "./options.js";

/** A value, why the library refuses it, or undefined when it is unknown. */
export type Resolved = Datum | Violation | undefined;

/** A value as it is written, where `auto()` may stand for the whole or for items of an array. */
export type Unresolved = Datum | "auto" | readonly (Datum | "auto" | undefined)[] | undefined;

export const isViolation = (resolved: Resolved): resolved is Violation => !!resolved && "kind" in resolved;

/** Turns what one definition assigns into its members' values, in order. */
export class Numbering {
  private history = NO_HISTORY;
  private count = 0;

  /** `isBig` is undefined when an unknown value may be a bigint. */
  constructor(
    private readonly options: Options,
    private readonly isBig: boolean | undefined,
  ) {}

  /** Fills in each `auto()`. */
  resolve(name: string, written: Unresolved): Resolved {
    const resolved = this.fill(name, written);
    this.count++;
    return resolved;
  }

  /** The member's value, once the enum's kind and its `toValue` have seen what was assigned. */
  convert(name: string, assigned: Datum | undefined): Resolved {
    const { kind, options, opaque } = this.options;
    if (!assigned || opaque || options.has("toValue")) return undefined;
    const reason = refuseLibraryValue(kind, assigned.sample, this.isBig ?? true);
    if (reason) return this.rejection(name, assigned, reason);
    const { integer } = assigned.value;
    return integer !== undefined && (kind === "IntEnum" || isLibraryFlag(kind))
      ? this.integer(integer)
      : assigned;
  }

  /** An integer in the form that the enum's values have. */
  integer(value: bigint): Datum {
    const isExact = Number.isSafeInteger(Number(value));
    return primitiveDatum(this.isBig || !isExact ? value : Number(value));
  }

  private fill(name: string, written: Unresolved): Resolved {
    if (written === "auto") return this.remember(this.next(name));
    if (!written || "sample" in written) return this.remember(written);
    const items = written.map((item) => (item === "auto" ? this.remember(this.next(name)) : item));
    return items.find(isViolation) ?? arrayDatum(items.map((item) => (isViolation(item) ? undefined : item)));
  }

  private remember(resolved: Resolved): Resolved {
    const isKnown = resolved && !isViolation(resolved);
    this.history = rememberValue(this.history, isKnown ? libraryOperand(resolved.sample) : undefined);
    return resolved;
  }

  private next(name: string): Resolved {
    const { kind, start, options, opaque } = this.options;
    if (opaque || options.has("generateNextValue") || start === undefined) return undefined;
    const value = nextAutoValue(
      libraryAutoStyle(kind),
      name,
      start,
      this.count,
      this.history,
      NEWEST_VERSION,
    );
    if (value === undefined || typeof value === "object") return value;
    const reason = refuseLibraryAuto(value, this.isBig ?? true);
    if (reason) return this.rejection(name, primitiveDatum(value), reason);
    return typeof value === "bigint" ? this.integer(value) : primitiveDatum(value);
  }

  private rejection(name: string, { value }: Datum, reason: string): Violation {
    const detail = `${value.repr ?? `this ${value.type}`} ${reason}`;
    return { kind: "rejected-value", name, by: this.options.kind, exception: "EnumDefinitionError", detail };
  }
}
