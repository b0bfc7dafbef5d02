import {
  DEFAULT_PAIR_BIT,
  DEFAULT_PAIR_PREFIX,
  layOutPairs,
  LIBRARY_PAIR_OPTIONS,
  markerName,
  refuseLibraryPairOption,
} from "@enumlens/runtime/rules";
import type TS from "typescript";
import type { Span } from "../../model/source.js";
import type { Definition } from "./definition.js";
import type { WithGaps } from "./expressions.js";
import { datumOf, finalProperties, withNearest } from "./options.js";
import { listedName, type Binding } from "./source.js";

export interface PairedSource {
  readonly bindings: WithGaps<Binding>;
  /** Undefined when the lists are unknown. */
  readonly accessor?: {
    readonly name: string;
    readonly span: Span;
    readonly partners: ReadonlyMap<string, string>;
  };
}

const UNKNOWN: PairedSource = { bindings: [undefined] };

/** The bindings that a call of `pairs()` stands for. */
export function readPairs(definition: Definition, call: TS.CallExpression, isFlag: boolean): PairedSource {
  const { file, expressions, data } = definition;
  const [lists] = call.arguments;
  const properties = lists && expressions.propertiesOf(lists);
  if (!properties) {
    if (!lists || data.of(lists))
      definition.refuseText("option", "is not an object with lists of names", lists ?? call);
    return UNKNOWN;
  }
  const given = finalProperties(properties);
  let isKnown = !properties.includes(undefined);
  if (isKnown && !given.has("paired")) {
    definition.refuse(
      "option",
      "paired",
      refuseLibraryPairOption("paired", undefined, isFlag) ?? "is missing",
      call.expression,
    );
    isKnown = false;
  }
  for (const [key, property] of given) {
    const datum = datumOf(definition, property);
    const isOption = LIBRARY_PAIR_OPTIONS.includes(key);
    if (isOption && key !== "paired" && datum?.value.type === "undefined") given.delete(key);
    else if (datum ?? !isOption) {
      const reason = refuseLibraryPairOption(key, datum?.sample, isFlag);
      if (reason)
        definition.refuse("option", key, withNearest(reason, key, LIBRARY_PAIR_OPTIONS), property.nameNode);
      isKnown &&= !reason;
    }
  }

  const listOf = (key: string): { name: string; item: TS.Expression }[] => {
    const list = given.get(key);
    const items = list ? ((list.value && expressions.itemsOf(list.value)) ?? [undefined]) : [];
    return items.flatMap((item) => {
      const name = expressions.textOf(item);
      isKnown &&= name !== undefined;
      return item && name !== undefined ? { name, item } : [];
    });
  };
  const [unpaired, paired] = [listOf("unpaired"), listOf("paired")];
  const prefixNode = given.get("prefix");
  const prefix = prefixNode ? expressions.textOf(prefixNode.value) : DEFAULT_PAIR_PREFIX;
  if (!isKnown || prefix === undefined) return UNKNOWN;

  const namesOf = (list: readonly { name: string }[]): string[] => list.map(({ name }) => name);
  const members = layOutPairs(isFlag ? "marker-bit" : "adjacent", prefix, namesOf(unpaired), namesOf(paired));
  const origins = [...unpaired, ...paired.flatMap((origin) => [origin, origin])];
  const bindings = members.map(({ name, value }, index) => {
    const origin = origins[index];
    const binding = origin && listedName(definition, name, origin.item, { kind: "generated", value });
    return binding && origin.name !== name ? { ...binding, source: undefined } : binding;
  });
  const span = file.nameSpanOf(prefixNode?.value ?? call.expression);
  const marker: Binding = {
    name: markerName(prefix),
    assigned: { kind: "marker", value: DEFAULT_PAIR_BIT },
    span,
    source: undefined,
  };
  return {
    bindings: isFlag ? [marker, ...bindings] : bindings,
    accessor: { name: prefix, span, partners: new Map(members.map(({ name, partner }) => [name, partner])) },
  };
}
