import { chargeForReading } from "./limits.js";
import { typeError } from "./operands.js";
import { UNKNOWABLE, type Arguments, type Machine, type PyValue } from "./value.js";

export type Native = (args: Arguments, machine: Machine) => PyValue;
export type Method<Self> = (self: Self, args: Arguments, machine: Machine) => PyValue;
export type Methods<Self> = Readonly<Record<string, Method<Self>>>;

interface Signature {
  readonly names: readonly string[];
  readonly required: number;
  readonly positionalOnly: number;
  readonly positional: number;
}

/** Reads a parameter list in Python's notation, without commas and with `?` for a default: `x? / base?`. */
function parse(written: string): Signature {
  const words = written.split(" ").filter((word) => word !== "");
  const isName = (word: string) => word !== "/" && word !== "*";
  const names = words.filter(isName);
  return {
    names: names.map((name) => name.replace("?", "")),
    required: names.filter((name) => !name.endsWith("?")).length,
    positionalOnly: Math.max(words.indexOf("/"), 0),
    positional: words.includes("*") ? words.slice(0, words.indexOf("*")).filter(isName).length : names.length,
  };
}

const signatures = new Map<string, Signature>();

/** The arguments in the order of the parameters. Optional ones that are left out are holes. */
function bind(written: string, args: Arguments, machine: Machine): readonly PyValue[] {
  let signature = signatures.get(written);
  if (!signature) signatures.set(written, (signature = parse(written)));
  const { names, required, positionalOnly, positional } = signature;
  if (args.positional.length > positional) {
    const count = args.positional.length;
    throw typeError(`it takes at most ${positional} argument${positional === 1 ? "" : "s"}, not ${count}`);
  }
  const values = [...args.positional];
  for (const value of values) chargeForReading(value, machine);
  for (const [name, value] of args.keywords ?? []) {
    const index = names.indexOf(name);
    // Newer versions accept more keywords.
    if (index < positionalOnly || values[index]) throw UNKNOWABLE;
    values[index] = value;
  }
  for (let index = 0; index < required; index++)
    if (!values[index]) throw typeError("an argument is missing");
  return values;
}

export function native(parameters: string, run: (machine: Machine, ...values: PyValue[]) => PyValue): Native {
  return (args, machine) => run(machine, ...bind(parameters, args, machine));
}

export function method<Self>(
  parameters: string,
  run: (self: Self, machine: Machine, ...values: PyValue[]) => PyValue,
): Method<Self> {
  return (self, args, machine) => run(self, machine, ...bind(parameters, args, machine));
}

/** The arguments of a function that takes any number of them. */
export function variadic(args: Arguments, ...knownKeywords: readonly string[]): readonly PyValue[] {
  for (const name of args.keywords?.keys() ?? []) if (!knownKeywords.includes(name)) throw UNKNOWABLE;
  return args.positional;
}

/** Looks up a name from the user's code, which may well be `constructor`. */
export function entryOf<Entry>(table: Readonly<Record<string, Entry>>, name: string): Entry | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}
