import {
  isLibraryFlag,
  LIBRARY_OPTIONS,
  nearestName,
  refuseLibraryMethod,
  refuseLibraryName,
  refuseLibraryOption,
  splitNames,
  type Boundary,
  type LibraryKind,
} from "@enumlens/runtime/rules";
import type TS from "typescript";
import { integerOf } from "../fold.js";
import type { Datum } from "./data.js";
import type { Definition } from "./definition.js";
import type { Property, WithGaps } from "./expressions.js";

/** An option that is given. `datum` is undefined when its value is unknown. */
export interface Option {
  readonly property: Property;
  readonly datum: Datum | undefined;
}

export interface Behaviour {
  readonly property: Property;
  readonly isStatic: boolean;
  /** The enum that defines it. */
  readonly owner: string;
  readonly inherited: boolean;
}

/** What an enum hands down to those that extend it. */
export interface Heritage {
  readonly kind: LibraryKind;
  readonly options: ReadonlyMap<string, Option>;
  /** Its methods, getters and statics. */
  readonly behaviour: ReadonlyMap<string, Behaviour>;
  /** Any option may be set in a way that the source does not show. */
  readonly opaque: boolean;
}

export interface Options extends Heritage {
  /** Each is undefined when it is unknown. */
  readonly start: bigint | undefined;
  readonly boundary: Boundary | undefined;
  readonly ignore: readonly string[] | undefined;
  readonly order: readonly string[] | undefined;
}

/** The properties that certainly keep their written value: the last of each name, after the last gap. */
export function finalProperties(properties: WithGaps<Property>): Map<string, Property> {
  const final = new Map<string, Property>();
  for (const property of properties) {
    if (property) final.set(property.name, property);
    else final.clear();
  }
  return final;
}

export function datumOf({ data, file }: Definition, { value, node }: Property): Datum | undefined {
  if (value) return data.of(value);
  return file.ts.isMethodDeclaration(node) ? data.ofFunction(node) : undefined;
}

/** Adds the name that a refused one is most likely a typo of. */
export function withNearest(detail: string, name: string, known: readonly string[]): string {
  const nearest = known.includes(name) ? undefined : nearestName(name, known);
  return nearest === undefined ? detail : `${detail} (the nearest is \`${nearest}\`)`;
}

function namesIn(option: Option | undefined): string[] | undefined {
  if (!option) return [];
  const value = option.datum?.value;
  if (value?.text !== undefined) return splitNames(value.text);
  const names = value?.items?.flatMap((item) => item?.text ?? []);
  return names?.length === value?.items?.length ? names : undefined;
}

function readBehaviour(definition: Definition, owner: string, { property }: Option): Behaviour[] {
  const { expressions } = definition;
  const properties = (property.value && expressions.propertiesOf(property.value)) ?? [];
  return properties.flatMap((each) => {
    if (!each || each.setsPrototype) return [];
    const { name, nameNode } = each;
    const isMethod = property.name === "methods";
    const reason = isMethod ? refuseLibraryMethod(name) : refuseLibraryName(name, false);
    if (reason) definition.refuse("name", name, reason, nameNode);
    return { property: each, isStatic: !isMethod, owner, inherited: false };
  });
}

/** Checks a definition's options, and lays them over those of its base. */
export function readOptions(
  definition: Definition,
  name: string,
  base: Heritage,
  given: TS.Expression | undefined,
): Options {
  const { expressions, data } = definition;
  const whole = given && data.of(given);
  const isAbsent = !given || whole?.value.type === "undefined";
  const properties = isAbsent ? [] : (expressions.propertiesOf(given) ?? [undefined]);
  if (!isAbsent && whole && whole.value.type !== "object")
    definition.refuseText("option", "is not an object of options", given);

  const options = new Map([...base.options].filter(([key]) => key !== "ignore" && key !== "order"));
  const behaviour = new Map([...base.behaviour].map(([key, each]) => [key, { ...each, inherited: true }]));
  for (const [key, property] of finalProperties(properties)) {
    const datum = datumOf(definition, property);
    if (datum?.value.type === "undefined" || property.setsPrototype) continue;
    // A misspelt key is wrong whatever its value is.
    const isJudged = datum !== undefined || !LIBRARY_OPTIONS.includes(key);
    const reason = isJudged ? refuseLibraryOption(key, datum?.sample, isLibraryFlag(base.kind)) : undefined;
    if (reason)
      definition.refuse("option", key, withNearest(reason, key, LIBRARY_OPTIONS), property.nameNode);
    const option = { property, datum: reason ? undefined : datum };
    options.set(key, option);
    if (key === "methods" || key === "statics")
      for (const each of readBehaviour(definition, name, option)) behaviour.set(each.property.name, each);
  }

  const isPartial = properties.includes(undefined);
  const start = options.get("start");
  return {
    kind: base.kind,
    options,
    behaviour,
    opaque: base.opaque || isPartial,
    start: start ? integerOf(start.datum?.sample) : 1n,
    boundary: options.get("boundary")?.datum?.value.text as Boundary | undefined,
    ignore: isPartial && !options.has("ignore") ? undefined : namesIn(options.get("ignore")),
    order: namesIn(options.get("order")),
  };
}
