import { refuseLibraryName } from "@enumlens/runtime/rules";
import type TS from "typescript";
import type { Attribute, EnumModel, Member, Outcome } from "../../model/enum-model.js";
import type { Place } from "../../model/source.js";
import { canonicalOf } from "../../pairs/pairing.js";
import type { Constant } from "../fold.js";
import { FunctionRunner, NO_MEMBER, type NameReader } from "../function-runner.js";
import { primitiveDatum } from "./data.js";
import type { Definition } from "./definition.js";
import type { Options } from "./options.js";
import type { PairedSource } from "./pairs.js";

/** The model names hooks as Python does. */
const HOOKS = {
  toValue: "__new__",
  init: "__init__",
  generateNextValue: "_generate_next_value_",
  missing: "_missing_",
};

const standingFor = (outcome: Outcome | undefined): Constant | undefined =>
  outcome && { value: true, outcome };

/** Runs a getter of `methods` that reaches members through `this` and `this.enum`. */
function readGetter(
  { file, expressions }: Definition,
  model: EnumModel,
  body: TS.Block,
): NonNullable<Attribute["read"]> {
  const { ts } = file;
  const isThis = (node: TS.Node): boolean => node.kind === ts.SyntaxKind.ThisKeyword;
  const ofEnum = (node: TS.Expression): string | undefined =>
    ts.isPropertyAccessExpression(node) &&
    ts.isPropertyAccessExpression(node.expression) &&
    isThis(node.expression.expression) &&
    node.expression.name.text === "enum"
      ? node.name.text
      : undefined;
  const named = (name: string): Constant | undefined => {
    const member = model.memberByName.get(name);
    if (member) return standingFor({ kind: "member", member: canonicalOf(model, member) });
    const isBuiltIn = refuseLibraryName(name, false) !== undefined;
    return model.complete && !model.attributes.has(name) && !isBuiltIn ? NO_MEMBER : undefined;
  };
  const read: NameReader<Member> = (node, self, evaluate) => {
    if (isThis(node)) return self && named(self.name);
    if (ts.isPropertyAccessExpression(node) && isThis(node.expression)) {
      const { text, integer, type } = self?.value ?? {};
      const own = text ?? (type === "number" && integer !== undefined ? Number(integer) : integer);
      const value = node.name.text === "name" ? self?.name : node.name.text === "value" ? own : undefined;
      return value === undefined ? undefined : { value };
    }
    if (ts.isCallExpression(node) && ofEnum(node.expression) === "fromValue") {
      const argument = node.arguments[0] && evaluate(node.arguments[0]);
      if (argument?.outcome) return argument.outcome.kind === "member" ? argument : undefined;
      return argument && standingFor(model.lookup(primitiveDatum(argument.value).value));
    }
    const name = ofEnum(node);
    return name === undefined ? expressions.constantOf(node) : named(name);
  };
  const runner = new FunctionRunner(ts, body, read);
  return (member) => {
    const result = runner.run(member);
    return result && (result.outcome ?? { kind: "other" });
  };
}

/** What an enum has besides its members: hooks, methods, getters, constants, and the accessor of `pairs()`. */
export function* attributesOf(
  definition: Definition,
  model: EnumModel,
  { options, behaviour }: Options,
  accessor: PairedSource["accessor"],
): Iterable<Attribute> {
  const { file } = definition;
  const { path } = model;
  const own = { owner: model.name, inherited: false };
  const placeOf = (node: TS.Node): Place => ({ path, span: file.nameSpanOf(node) });
  for (const [option, name] of Object.entries(HOOKS)) {
    const given = options.get(option);
    if (given) yield { ...own, name, kind: "method", place: placeOf(given.property.nameNode) };
  }
  for (const [name, { property, isStatic, owner, inherited }] of behaviour) {
    const { node, nameNode } = property;
    const body = !isStatic && file.ts.isGetAccessor(node) ? node.body : undefined;
    const read =
      body && !file.hasError(body.pos, body.end - 1) ? readGetter(definition, model, body) : undefined;
    yield { name, owner, inherited, kind: body ? "property" : "method", place: placeOf(nameNode), read };
  }
  for (const { name, role, form, span, assigned } of model.entries)
    if (role === "attribute")
      yield {
        ...own,
        name,
        kind: form === "function" ? "method" : "data",
        place: { path, span },
        value: assigned,
      };
  if (!accessor) return;
  const read = (from: Member): Outcome | undefined => {
    const member = model.memberByName.get(accessor.partners.get(from.name) ?? "");
    return member && { kind: "member", member };
  };
  yield { ...own, name: accessor.name, kind: "property", place: { path, span: accessor.span }, read };
}
