import { floorDivide } from "../../data/integers.js";
import { PyObject } from "../../data/object.js";
import { valueError } from "../../data/operands.js";
import { ratioOf } from "../../data/floats.js";
import { keyOfFloat } from "../../data/equality.js";
import { UNKNOWABLE, type Arguments, type PyValue } from "../../data/value.js";

interface Description {
  readonly repr: string;
  readonly str: string;
  readonly key: string;
  readonly isTrue: boolean;
}

/** An immutable value of the standard library. Only how it prints and what it equals is known. */
class LibraryValue extends PyObject {
  constructor(
    readonly typeName: string,
    private readonly description: Description,
    override readonly isNumber = false,
  ) {
    super();
  }

  override key(): string {
    return this.description.key;
  }

  override truth(): boolean {
    return this.description.isTrue;
  }

  override repr(): string {
    return this.description.repr;
  }

  override str(): string {
    return this.description.str;
  }
}

/** The arguments by their parameters. Any call but a plain one with integers is unknowable. */
function integerArguments(args: Arguments, parameters: readonly string[]): Map<string, bigint> {
  const named = [
    ...args.positional.map((value, index) => [parameters[index] ?? "", value] as const),
    ...(args.keywords ?? []),
  ];
  const integers = new Map<string, bigint>();
  for (const [name, value] of named) {
    if (value.kind !== "int" || !parameters.includes(name) || integers.has(name)) throw UNKNOWABLE;
    integers.set(name, value.value);
  }
  return integers;
}

const SECOND = 1_000_000n;
const DAY = 86_400n * SECOND;
const MICROSECONDS_IN = {
  days: DAY,
  seconds: SECOND,
  microseconds: 1n,
  milliseconds: 1000n,
  minutes: 60n * SECOND,
  hours: 3600n * SECOND,
  weeks: 7n * DAY,
};

function spellDuration(days: bigint, microseconds: bigint): string {
  const clock = new Date(Number(microseconds / 1000n)).toISOString().slice(11, 19).replace(/^0/, "");
  const fraction =
    microseconds % SECOND === 0n ? "" : `.${(microseconds % SECOND).toString().padStart(6, "0")}`;
  return (days === 0n ? "" : `${days.toString()} day${days * days === 1n ? "" : "s"}, `) + clock + fraction;
}

function timedelta(args: Arguments): PyValue {
  const given = integerArguments(args, Object.keys(MICROSECONDS_IN));
  const total = Object.entries(MICROSECONDS_IN).reduce(
    (sum, [unit, size]) => sum + (given.get(unit) ?? 0n) * size,
    0n,
  );
  const days = floorDivide(total, DAY);
  if (days <= -(10n ** 9n) || days >= 10n ** 9n) throw UNKNOWABLE;
  const rest = total - days * DAY;
  const shown = Object.entries({ days, seconds: rest / SECOND, microseconds: rest % SECOND }).flatMap(
    ([unit, count]) => (count === 0n ? [] : `${unit}=${count.toString()}`),
  );
  const repr = `datetime.timedelta(${shown.join(", ") || "0"})`;
  return new LibraryValue("timedelta", {
    repr,
    str: spellDuration(days, rest),
    key: `T${repr}`,
    isTrue: total !== 0n,
  });
}

function date(args: Arguments): PyValue {
  const parameters = ["year", "month", "day"];
  const given = integerArguments(args, parameters);
  const [year = 0, month = 0, day = 0] = parameters.map((name) => Number(given.get(name) ?? 0));
  const moment = new Date(0);
  moment.setUTCFullYear(year, month - 1, day);
  if (given.size < parameters.length || [year, month, day].some((part) => Math.abs(part) >= 2 ** 31))
    throw UNKNOWABLE;
  if (year < 1 || year > 9999 || moment.getUTCMonth() !== month - 1 || moment.getUTCFullYear() !== year)
    throw valueError("there is no such date");
  const str = moment.toISOString().slice(0, 10);
  return new LibraryValue("date", {
    repr: `datetime.date(${year}, ${month}, ${day})`,
    str,
    key: `T${str}`,
    isTrue: true,
  });
}

/** Up to six places, so that it prints as it is written. */
const PLAIN_DECIMAL = /^-?(?:0|[1-9]\d{0,14})(?:\.(\d{1,6}))?$/;

function decimal({ positional: [value, context], keywords }: Arguments): PyValue {
  const str = value?.kind === "str" || value?.kind === "int" ? value.value.toString() : "";
  const match = PLAIN_DECIMAL.exec(str);
  if (!match || context || keywords?.size) throw UNKNOWABLE;
  const [numerator, denominator] = ratioOf(Number(str));
  const digits = BigInt(str.replace(".", ""));
  // It equals the int or float of exactly the same value.
  const isFloat = numerator * 10n ** BigInt(match[1]?.length ?? 0) === digits * denominator;
  const key = isFloat ? keyOfFloat(Number(str)) : `D${str.replace(/0+$/, "")}`;
  return new LibraryValue("Decimal", { repr: `Decimal('${str}')`, str, key, isTrue: digits !== 0n }, true);
}

/** The classes whose instances people use as the values of members. */
export const VALUE_TYPES: ReadonlyMap<string, (args: Arguments) => PyValue> = new Map([
  ["datetime.timedelta", timedelta],
  ["datetime.date", date],
  ["decimal.Decimal", decimal],
]);
