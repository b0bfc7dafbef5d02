import type TS from "typescript";
import { append } from "../../model/append.js";
import type { Attribute, EnumModel, Member, Outcome } from "../../model/enum-model.js";
import type { Constant } from "../fold.js";
import { FunctionRunner, NO_MEMBER, type NameReader } from "../function-runner.js";
import type { ParsedFile } from "../parsed-file.js";
import type { Binding } from "../scopes.js";
import { primitiveValue } from "../values.js";
import type { NativeEvaluator } from "./evaluator.js";
import { memberNamedBy } from "./read-member.js";

/** A function from an enum to itself. Native members have no properties, so one of these leads to partners. */
export interface NativeAccessor {
  readonly name: TS.Identifier;

  readonly runner: FunctionRunner<Constant> | undefined;
}

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** `darkMatter` for `DARK_MATTER`, and `httpCode` for `HTTPCode`. */
export function camelCase(name: string): string {
  const words = name.split(/_+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u).filter(Boolean);
  return words.map((word, index) => (index ? capitalized(word.toLowerCase()) : word.toLowerCase())).join("");
}

/** `bizarroPlanet`: it holds the enum's name, as several enums of a file may have pairs. */
export function accessorName(prefix: string, enumName: string): string {
  return camelCase(prefix) + capitalized(enumName);
}

export function findAccessors(file: ParsedFile, evaluator: NativeEvaluator): Map<Binding, NativeAccessor[]> {
  const { ts, scopes } = file;
  const bindingOf = (type: TS.TypeNode | undefined): Binding | undefined =>
    type && ts.isTypeReferenceNode(type) && ts.isIdentifier(type.typeName)
      ? scopes.resolve(type.typeName)
      : undefined;
  const accessors = new Map<Binding, NativeAccessor[]>();
  for (const node of file.unaryFunctions) {
    const [parameter] = node.parameters;
    const name = ts.isVariableDeclaration(node.parent) ? node.parent.name : node.name;
    const owner = bindingOf(parameter?.type);
    if (!parameter || !owner || !name || !ts.isIdentifier(name) || bindingOf(node.type) !== owner) continue;
    const body = file.hasError(node.pos, node.end - 1) ? undefined : node.body;

    const read: NameReader<Constant> = (leaf, argument) => {
      if (scopes.resolve(leaf)?.[0] === parameter) return argument;
      const member = memberNamedBy(file, leaf);
      if (member) return evaluator.valueOf(member);
      const isRemoved =
        ts.isPropertyAccessExpression(leaf) &&
        !scopes.resolve(leaf) &&
        scopes.resolve(leaf.expression) === owner;
      return isRemoved ? NO_MEMBER : evaluator.read(leaf);
    };
    append(accessors, owner, { name, runner: body && new FunctionRunner(ts, body, read) });
  }
  return accessors;
}

function readWith({ runner }: NativeAccessor, model: EnumModel, { value }: Member): Outcome | undefined {
  const argument = value?.text ?? (value?.type === "number" ? Number(value.repr) : undefined);
  const result = argument === undefined ? undefined : runner?.run({ value: argument });
  return result && (result.outcome ?? model.lookup(primitiveValue(result.value)));
}

/** Each `P` for which the enum has members `X` and `P_X`. */
function prefixesOf({ members, memberByName }: EnumModel): Set<string> {
  const prefixes = new Set<string>();
  for (const { name } of members)
    for (let at = name.indexOf("_", 1); at > 0; at = name.indexOf("_", at + 1))
      if (memberByName.has(name.slice(at + 1))) prefixes.add(name.slice(0, at));
  return prefixes;
}

/** Whether the function is called `bizarro`, `bizarroPlanet`, `toBizarro` or `bizarroOf`, in any case. */
function leadsTo(prefix: string, enumName: string, { name }: NativeAccessor): boolean {
  const plain = (text: string): string => text.replaceAll("_", "").toLowerCase();
  const names = [prefix, accessorName(prefix, enumName), `to${prefix}`, `${prefix}Of`];
  return names.some((candidate) => plain(candidate) === plain(name.text));
}

/** The accessors in the terms of the model, where they are properties that are named after their prefix. */
export function* pairAttributes(
  file: ParsedFile,
  model: EnumModel,
  accessors: readonly NativeAccessor[],
): Iterable<Attribute> {
  const own = { owner: model.name, inherited: false };
  for (const prefix of accessors.length > 0 ? prefixesOf(model) : []) {
    const accessor = accessors.find((candidate) => leadsTo(prefix, model.name, candidate));
    if (!accessor) continue;
    const place = { path: model.path, span: file.spanOf(accessor.name) };
    yield {
      ...own,
      name: prefix,
      kind: "property",
      place,
      read: (member) => readWith(accessor, model, member),
    };
  }
}
