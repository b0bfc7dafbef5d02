import { mayHoldNoNumber, resolvesAutoInTuples, type Violation } from "@enumlens/runtime/rules";
import { dataOf, pyInt, pyTuple, Raised, type PyValue } from "../data/value.js";
import type { Evaluation } from "../evaluate/evaluation.js";
import { hintsOf, unknown, UNKNOWN_DATA } from "../evaluate/unknown.js";
import { BuiltinGenerator, EarlierValues, generateValue } from "./auto-values.js";
import { rejection } from "./fault-log.js";
import { Auto } from "./markers.js";

const FIRST_VALUE = pyInt(1);

/** The values of a body's members, one after the other, with `auto()` replaced. */
export class BodyValues {
  readonly earlier = new EarlierValues();
  usedAuto = false;
  private count = 0;

  constructor(
    /** The `_generate_next_value_` in force. */
    public generator: PyValue,
    private readonly evaluation: Evaluation,
  ) {}

  /** Whether `auto()` has only numbers to go on from, in the built-in way. */
  get canCount(): boolean {
    return this.generator instanceof BuiltinGenerator && !mayHoldNoNumber(this.earlier.history);
  }

  /** The value of the next member. What the generator objects to is added to `violations`. */
  next(name: string, written: PyValue, violations: Violation[]): PyValue {
    const value = this.withAutoValues(name, written, violations);
    this.count++;
    return value;
  }

  private withAutoValues(name: string, value: PyValue, violations: Violation[]): PyValue {
    if (value instanceof Auto) return this.resolve(name, value, violations);
    const data = dataOf(value);
    const holdsAuto = data.kind === "tuple" && data.items.some((item) => item instanceof Auto);
    if (holdsAuto && resolvesAutoInTuples(this.evaluation.version)) {
      if (data === value)
        return pyTuple(
          data.items.map((item) => (item instanceof Auto ? this.resolve(name, item, violations) : item)),
        );
      this.earlier.blur();
      return UNKNOWN_DATA;
    }
    const needsIdentity = value.kind === "unknown" && !hintsOf(value).isMemberValue;
    const own = needsIdentity ? unknown({ ...hintsOf(value), nature: "data", isMemberValue: true }) : value;
    this.earlier.add(own);
    return own;
  }

  private resolve(name: string, auto: Auto, violations: Violation[]): PyValue {
    const { evaluation } = this;
    let value = auto.evaluation === evaluation ? auto.value : UNKNOWN_DATA;
    if (!value) {
      try {
        value = evaluation.attempt(() =>
          generateValue(this.generator, name, FIRST_VALUE, this.count, this.earlier, evaluation),
        );
      } catch (error) {
        if (!(error instanceof Raised)) throw error;
        violations.push(rejection(error, name, "_generate_next_value_"));
      }
      auto.value = value = value && value.kind !== "unknown" ? value : UNKNOWN_DATA;
      this.usedAuto = true;
    }
    this.earlier.add(value);
    return value;
  }
}
