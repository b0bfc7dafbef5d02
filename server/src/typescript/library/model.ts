import {
  checkOrder,
  defaultBoundary,
  flagShape,
  isLibraryFlag,
  NEWEST_VERSION,
  resolveFlags,
  type FlagShape,
  type LibraryKind,
} from "@enumlens/runtime/rules";
import type TS from "typescript";
import type { Attribute, Decorator, EnumModel, Outcome, Value } from "../../model/enum-model.js";
import type { Span } from "../../model/source.js";
import type { MemberTable } from "../member-table.js";
import { bare } from "../spelling.js";
import { attributesOf } from "./attributes.js";
import { Body } from "./body.js";
import { primitiveDatum } from "./data.js";
import type { Definition } from "./definition.js";
import { readOptions, type Heritage, type Options } from "./options.js";
import { readPairs, type PairedSource } from "./pairs.js";
import { readSource } from "./source.js";
import { dressed } from "./variables.js";

export interface LibraryEnum {
  readonly model: EnumModel;
  readonly call: TS.CallExpression;
  readonly options: Options;
  readonly table: MemberTable;
  /** The checks that wrap it, as the model lists them. */
  readonly decorators: Decorator[];
  readonly hasMembers: boolean;
}

/** The functions that check or mark an enum, and return it. */
export const WRAPPERS = new Set<string | undefined>(["unique", "verify", "globalEnum"]);

const DATA_TYPES: Partial<Record<LibraryKind, string>> = { IntEnum: "int", IntFlag: "int", StrEnum: "str" };

/** The variable that holds the enum, and the text that declares it. */
function homeOf({ call, file, expressions }: Definition): {
  variable: TS.Identifier | undefined;
  span: Span;
} {
  const { ts } = file;
  let outer = dressed(file, call);
  while (WRAPPERS.has(expressions.imports.calleeOf(outer.parent)) && ts.isCallExpression(outer.parent))
    outer = dressed(file, outer.parent);
  const { parent } = outer;
  if (!ts.isVariableDeclaration(parent)) return { variable: undefined, span: file.spanOf(outer) };
  return { variable: ts.isIdentifier(parent.name) ? parent.name : undefined, span: file.spanOf(parent) };
}

/** What `fromValue` gives for a value that no member has. */
function missOf(model: EnumModel, options: Options): (value: Value) => Outcome | undefined {
  let shape: FlagShape | undefined;
  const raises = options.options.has("missing")
    ? undefined
    : ({ kind: "raises", exception: "EnumLookupError" } as const);
  return ({ integer }) => {
    if (options.options.has("init")) return undefined;
    if (!model.isFlag || integer === undefined || model.members.length === 0) return raises;
    if (!model.boundary) return undefined;
    shape ??= flagShape(
      model.members.flatMap(({ name, aliasOf, value }) =>
        aliasOf === undefined ? { name, bits: value?.integer ?? 0n } : [],
      ),
    );
    const resolution = resolveFlags(integer, shape, model.boundary);
    if (resolution.kind !== "flags") return resolution.kind === "ejected" ? { kind: "other" } : raises;
    return resolution.bits === integer ? resolution : model.lookup(primitiveDatum(resolution.bits).value);
  };
}

/** Builds the model of `Kind(name, source, options)` or `Base.extend(name, source, options)`. */
export function defineEnum(
  definition: Definition,
  table: MemberTable,
  base: Heritage,
  baseNode: TS.Expression,
): LibraryEnum {
  const { call, file, expressions, data } = definition;
  const { ts } = file;
  const spreadAt = call.arguments.findIndex(ts.isSpreadElement);
  const [nameNode, sourceNode, written] = spreadAt < 0 ? call.arguments : call.arguments.slice(0, spreadAt);
  const { variable, span } = homeOf(definition);
  const name = [expressions.textOf(nameNode), variable?.text].find(Boolean) ?? "(unnamed)";
  const isFinished = file.isClosed(call.arguments, call);
  const isWhole = spreadAt < 0 && isFinished;
  if (isFinished && nameNode && data.of(nameNode) && !expressions.textOf(nameNode))
    definition.refuseText("name", "cannot be the name of an enum", nameNode);
  else if (!sourceNode && isWhole)
    definition.refuseText("value", "needs a name and members", call.expression);

  // A spread argument is read as options that are unknown.
  const options = readOptions(definition, name, base, written ?? call.arguments[spreadAt]);
  const isFlag = isLibraryFlag(options.kind);
  const source = sourceNode && expressions.follow(sourceNode);
  const { bindings, accessor }: PairedSource =
    source && ts.isCallExpression(source) && expressions.imports.calleeOf(source) === "pairs"
      ? readPairs(definition, source, isFlag)
      : { bindings: sourceNode ? readSource(definition, sourceNode) : [undefined] };
  const body = new Body(definition, name, options, table, bindings);

  const attributes = new Map<string, Attribute>();
  const decorators: Decorator[] = [];
  const isDefault = isFlag && !options.opaque && !options.options.has("boundary");
  const model = table.toModel(
    {
      name,
      form: "runtime",
      span,
      nameSpan: file.nameSpanOf(variable ?? (nameNode ? bare(ts, nameNode) : call.expression)),
      bases: [
        {
          name: expressions.imports.exportOf(baseNode) ?? baseNode.getText(file.tree),
          span: file.spanOf(baseNode),
        },
      ],
      ancestors: [`enum.${options.kind}`],
      dataType: DATA_TYPES[options.kind],
      decorators,
      isFlag,
      boundary: isDefault ? defaultBoundary(options.kind === "IntFlag") : options.boundary,
      complete: body.complete,
      opaque: options.opaque,
      attributes,
    },
    (value) => miss(value),
  );
  const miss = missOf(model, options);
  for (const attribute of attributesOf(definition, model, options, accessor))
    attributes.set(attribute.name, attribute);

  const order = options.options.get("order")?.property;
  const placed = table.placed();
  if (order && options.order?.length && body.complete && placed)
    for (const violation of checkOrder(options.order, placed, isFlag, NEWEST_VERSION))
      definition.fault(violation, file.spanOf(order.value ?? order.node));
  return { model, call, options, table, decorators, hasMembers: body.hasMembers };
}
