import { splitNames } from "@enumlens/runtime/rules";
import type TS from "typescript";
import type { EntrySource } from "../../model/enum-model.js";
import type { Span } from "../../model/source.js";
import { bare } from "../spelling.js";
import type { Definition } from "./definition.js";
import type { Property, WithGaps } from "./expressions.js";

export type Assigned =
  | { readonly kind: "auto" | "unknown" }
  | { readonly kind: "expression"; readonly node: TS.Expression }
  | { readonly kind: "method"; readonly node: TS.Node }
  /** Laid out by `pairs()`. */
  | { readonly kind: "generated" | "marker"; readonly value: bigint };

/** One line of what would be the class body in Python. */
export interface Binding {
  readonly name: string;
  readonly assigned: Assigned;
  readonly span: Span;
  readonly source: EntrySource | undefined;
  /** The name is a key of an object. */
  readonly isKey?: boolean;
}

const AUTO: Assigned = { kind: "auto" };

export function listedName(
  { file }: Definition,
  name: string,
  item: TS.Expression,
  assigned: Assigned,
): Binding {
  const span = file.nameSpanOf(bare(file.ts, item));
  return { name, assigned, span, source: { statement: file.spanOf(item), name: span, value: undefined } };
}

function readString({ file, expressions }: Definition, names: string, source: TS.Expression): Binding[] {
  const literal = expressions.follow(source);
  const inside = file.nameSpanOf(literal);
  // With escapes or substitutions, the names do not stand in the source as they are.
  const raw = file.source.text.slice(inside.start, inside.end);
  const isPlain = file.ts.isStringLiteralLike(literal) && !raw.includes("\\");
  let from = 0;
  return splitNames(names).map((name) => {
    if (!isPlain) return { name, assigned: AUTO, span: inside, source: undefined };
    from = raw.indexOf(name, from) + name.length;
    const span = { start: inside.start + from - name.length, end: inside.start + from };
    return { name, assigned: AUTO, span, source: { statement: span, name: span, value: undefined } };
  });
}

function readItem(definition: Definition, item: TS.Expression): Binding | undefined {
  const { file, expressions, data } = definition;
  const bareName = expressions.textOf(item);
  if (bareName !== undefined) return listedName(definition, bareName, item, AUTO);
  const parts = expressions.itemsOf(item);
  if (parts?.includes(undefined) || !data.of(item)) return undefined;
  const [key, node] = parts?.length === 2 ? parts : [];
  const name = expressions.textOf(key);
  if (key && node && name !== undefined) {
    const span = file.nameSpanOf(bare(file.ts, key));
    const source = { statement: file.spanOf(item), name: span, value: file.spanOf(node) };
    return { name, assigned: { kind: "expression", node }, span, source };
  }
  if (!key || data.of(key)) definition.refuseText("name", "is neither a name nor a [name, value] pair", item);
  return undefined;
}

/** As in an object or a `Map`: a repeated name keeps its first place and takes its last value. */
function keepLast(
  definition: Definition,
  written: WithGaps<Binding>,
  reports: (binding: Binding) => boolean,
  gapsOverwrite = true,
): WithGaps<Binding> {
  const places = new Map<string, number>();
  const bindings: (Binding | undefined)[] = [];
  const lastGap = gapsOverwrite ? written.lastIndexOf(undefined) : -1;
  for (const [index, each] of written.entries()) {
    // What is unknown may overwrite any earlier value.
    const binding = each && index < lastGap ? { ...each, assigned: { kind: "unknown" as const } } : each;
    const place = (binding && places.get(binding.name)) ?? bindings.length;
    const earlier = bindings[place];
    if (binding && earlier && reports(binding) && reports(earlier)) {
      const violation = { kind: "duplicate-name", name: binding.name, earlier: "member" } as const;
      definition.fault(violation, binding.span, { related: earlier.span, silent: true });
    }
    if (binding) places.set(binding.name, place);
    bindings[place] = binding;
  }
  return bindings;
}

function readProperty(
  definition: Definition,
  { name, node, nameNode, value, setsPrototype }: Property,
): Binding[] {
  const { file, data } = definition;
  const span = file.nameSpanOf(nameNode);
  if (setsPrototype && value) {
    const type = data.of(value)?.value.type;
    // A marker such as `auto()` becomes the prototype, which the library refuses.
    const isPrototype =
      definition.expressions.imports.calleeOf(definition.expressions.follow(value)) !== undefined ||
      ["object", "array", "function"].includes(type ?? "");
    if (isPrototype) definition.refuse("name", name, "sets the prototype of the object", nameNode);
    else definition.fault({ kind: "reserved-name", name, reason: "prototype" }, span, { silent: true });
    return [];
  }
  const source = { statement: file.spanOf(node), name: span, value: value && file.spanOf(value) };
  return [
    {
      name,
      assigned: value ? { kind: "expression", node: value } : { kind: "method", node },
      span,
      source,
      isKey: true,
    },
  ];
}

function readObject(
  definition: Definition,
  object: TS.Expression,
  properties: WithGaps<Property>,
): WithGaps<Binding> {
  const { ts } = definition.file;
  // Overriding what a spread brought is deliberate.
  const own = new Set<number>();
  for (const each of properties)
    if (each?.node.parent === object && !ts.isAccessor(each.node)) own.add(each.node.end);
  const written = properties.flatMap((property) => property && readProperty(definition, property));
  // Where every key is plain, a gap is only a property that is still being typed.
  const hasHiddenKeys =
    ts.isObjectLiteralExpression(object) &&
    object.properties.some(({ name }) => !name || ts.isComputedPropertyName(name));
  const bindings = keepLast(
    definition,
    written,
    ({ source }) => own.has(source?.statement.end ?? -1),
    hasHiddenKeys,
  );
  return bindings.map((binding) => {
    if (binding?.assigned.kind !== "method" || !ts.isAccessor(binding.assigned.node)) return binding;
    definition.refuse(
      "name",
      binding.name,
      "is a getter or setter, which belongs in `methods`",
      binding.assigned.node.name,
    );
    return undefined;
  });
}

/** The bindings in an object, a string of names, or a list, `Map` or `Set` of names and pairs. */
export function readSource(definition: Definition, source: TS.Expression): WithGaps<Binding> {
  const { file, expressions, data } = definition;
  const names = expressions.textOf(source);
  if (names !== undefined) return readString(definition, names, source);
  const node = expressions.follow(source);
  const properties = expressions.propertiesOf(node);
  if (properties) return readObject(definition, node, properties);

  const isKeyed =
    file.ts.isNewExpression(node) &&
    ["Map", "Set"].some((name) => expressions.isGlobal(node.expression, name));
  const list = isKeyed ? node.arguments?.[0] : node;
  const items = list && expressions.itemsOf(list);
  if (!items) {
    if (data.of(node))
      definition.refuseText("value", "is not an object, a list or a string of names", source);
    return [undefined];
  }
  if (!isKeyed) return items.map((item) => item && readItem(definition, item));
  // A `Map` is made of pairs only, and a `Set` drops only repeated strings.
  const holdsPairs = expressions.isGlobal(node.expression, "Map");
  const fits = (item: TS.Expression | undefined): boolean =>
    !item || (holdsPairs ? expressions.itemsOf(item)?.length === 2 : expressions.textOf(item) !== undefined);
  if (!items.every(fits)) return [undefined];
  return keepLast(
    definition,
    items.map((item) => item && readItem(definition, item)),
    () => true,
  );
}
