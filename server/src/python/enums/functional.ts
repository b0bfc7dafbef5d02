import { splitNames } from "@enumlens/runtime/rules";
import { getItem, iterate } from "../data/index.js";
import { dataOf, pyInt, pyStr, Raised, UNKNOWABLE, type Arguments, type PyValue } from "../data/value.js";
import { classHeader } from "../evaluate/classes.js";
import type { Evaluation } from "../evaluate/evaluation.js";
import { classOfBase } from "../evaluate/library/foreign-classes.js";
import { argument, knownText, optionalArgument } from "../evaluate/objects/callable.js";
import { UNKNOWN_DATA } from "../evaluate/unknown.js";
import { EarlierValues, generateValue } from "./auto-values.js";
import { finishEnum, generatorOf, prepareEnum } from "./creation-steps.js";
import type { EnumClass } from "./enum-class.js";
import type { EnumNamespace } from "./enum-namespace.js";
import { rejection } from "./fault-log.js";

const KEYWORDS = new Set(["value", "names", "module", "qualname", "type", "start", "boundary"]);

function nameIn(value: PyValue): string {
  if (value.kind === "int" || value.kind === "tuple" || value.kind === "none")
    throw new Raised("TypeError", "a name must be a string");
  return knownText(dataOf(value));
}

function addNames(namespace: EnumNamespace, names: readonly PyValue[], start: PyValue): void {
  const { evaluation, record } = namespace;
  const generator = generatorOf(record.header, evaluation);
  const earlier = new EarlierValues();
  names.forEach((given, count) => {
    const name = nameIn(given);
    const value =
      evaluation.attempt(() => generateValue(generator, name, start, count, earlier, evaluation)) ??
      UNKNOWN_DATA;
    earlier.add(value);
    namespace.set(name, value.kind === "unknown" ? UNKNOWN_DATA : value);
  });
}

function addAll(namespace: EnumNamespace, names: PyValue, start: PyValue): void {
  const { evaluation } = namespace;
  const list =
    names.kind === "str"
      ? splitNames(names.value).map(pyStr)
      : names.kind === "list" || names.kind === "tuple"
        ? names.items
        : undefined;
  if (list?.[0] && dataOf(list[0]).kind === "str") {
    addNames(namespace, list, start);
    return;
  }
  for (const item of list ?? iterate(names, evaluation)) {
    if (item.kind === "str" && names.kind === "iterator")
      throw new Raised("TypeError", "names without values must be in a list or tuple");
    const pair =
      item.kind === "str" ? [item, getItem(names, item, evaluation)] : [...iterate(item, evaluation)];
    const [name, value] = pair;
    if (!name || !value || pair.length > 2)
      throw new Raised("ValueError", "each item must be a name and a value");
    namespace.set(nameIn(name), value);
  }
}

/** `Enum("Color", "RED GREEN")`, in all its forms. */
export function createFromCall(base: EnumClass, args: Arguments, evaluation: Evaluation): EnumClass {
  const keywords = args.keywords ?? new Map<string, PyValue>();
  const names = optionalArgument(args, 1, "names");
  if (
    !names ||
    names.kind === "none" ||
    args.positional.length > 2 ||
    [...keywords.keys()].some((keyword) => !KEYWORDS.has(keyword))
  )
    throw UNKNOWABLE;
  const mixin = keywords.get("type");
  const bases = [...(mixin && mixin.kind !== "none" ? [classOfBase(mixin)] : []), base];
  const header = classHeader(
    knownText(argument(args, 0, "value")),
    bases.map((each) => ({ base: each, written: undefined })),
    new Map([...keywords].filter(([keyword]) => keyword === "boundary")),
  );
  const namespace = prepareEnum(header, undefined, evaluation);
  try {
    const finished = evaluation.completes(() => {
      addAll(namespace, names, keywords.get("start") ?? pyInt(1));
    });
    if (!finished) namespace.blur();
  } catch (error) {
    if (!(error instanceof Raised)) throw error;
    namespace.addFault({ violation: rejection(error, header.name, base.name) });
    namespace.blur();
  }
  return finishEnum(namespace);
}
