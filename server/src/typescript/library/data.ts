import type TS from "typescript";
import type { Value } from "../../model/enum-model.js";
import type { Primitive } from "../fold.js";
import { primitiveValue } from "../values.js";
import type { Expressions } from "./expressions.js";

/** A value whose type, at least, is known. */
export interface Datum {
  readonly value: Value;
  /** A JavaScript value of the same type, for the library's rules to judge. An unknown item is a string in it. */
  readonly sample: unknown;
}

const MAX_TEXT = 10_000;
const MAX_DEPTH = 20;

/** To the library, `1n` is `1`, `NaN` is itself, and a number past 2 ** 53 is no integer. */
export function primitiveDatum(sample: Primitive): Datum {
  const value = primitiveValue(sample);
  if (typeof sample === "bigint")
    return {
      sample,
      value: Number.isSafeInteger(Number(sample))
        ? { ...value, key: primitiveValue(Number(sample)).key }
        : value,
    };
  if (typeof sample !== "number" || Number.isSafeInteger(sample)) return { sample, value };
  return { sample, value: { ...value, integer: undefined, key: `number:${sample}` } };
}

function joined(open: string, parts: readonly (string | undefined)[], close: string): string | undefined {
  let length = 0;
  for (const part of parts) length += part?.length ?? Infinity;
  return length > MAX_TEXT ? undefined : open + parts.join(", ") + close;
}

const quotedKey = (datum: Datum | undefined): string | undefined =>
  datum?.value.key && JSON.stringify(datum.value.key);

export function arrayDatum(items: readonly (Datum | undefined)[]): Datum {
  const values = items.map((item) => item?.value);
  return {
    sample: items.map((item) => (item ? item.sample : "")),
    value: {
      type: "array",
      repr: joined(
        "[",
        values.map((value) => value?.repr),
        "]",
      ),
      key: joined("[", items.map(quotedKey), "]"),
      items: values,
    },
  };
}

/** Reads values as the library compares them: arrays and plain objects by content, functions by identity. */
export class Data {
  private readonly known = new Map<TS.Node, Datum | undefined>();

  constructor(private readonly expressions: Expressions) {}

  of(written: TS.Expression, depth = 0): Datum | undefined {
    const node = this.expressions.follow(written);
    if (!this.known.has(node) && depth < MAX_DEPTH) this.known.set(node, this.read(node, depth + 1));
    return this.known.get(node);
  }

  ofFunction(node: TS.Node): Datum {
    return {
      sample: () => undefined,
      value: { type: "function", repr: undefined, key: `function:${node.pos}` },
    };
  }

  private read(node: TS.Expression, depth: number): Datum | undefined {
    const { expressions } = this;
    const { ts } = expressions.file;
    const constant = expressions.constantOf(node);
    if (constant) return primitiveDatum(constant.value);
    if (expressions.isGlobal(node, "undefined"))
      return { sample: undefined, value: { type: "undefined", repr: "undefined", key: "undefined" } };

    const definition = ts.isIdentifier(node) ? expressions.variables.declarationOf(node) : node;
    if (definition && (ts.isFunctionLike(definition) || ts.isClassLike(definition)))
      return this.ofFunction(definition);

    const items = expressions.itemsOf(node);
    if (items) return arrayDatum(items.map((item) => item && this.of(item, depth)));

    const properties = expressions.propertiesOf(node);
    if (!properties || properties.some((property) => property?.setsPrototype)) return undefined;
    const fields = [
      ...new Map(properties.map((each) => [each?.name ?? "", each?.value && this.of(each.value, depth)])),
    ];
    const spell = (part: (datum: Datum | undefined) => string | undefined): (string | undefined)[] =>
      fields.map(([name, datum]) => part(datum)?.replace(/^/, () => `${JSON.stringify(name)}: `));
    const isWhole = !properties.includes(undefined);
    return {
      sample: {},
      value: {
        type: "object",
        repr: isWhole
          ? joined(
              "{",
              spell((datum) => datum?.value.repr),
              "}",
            )
          : undefined,
        key: isWhole ? joined("{", spell(quotedKey).sort(), "}") : undefined,
      },
    };
  }
}
