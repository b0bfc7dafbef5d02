import { memoize } from "../../model/attachment.js";
import type { PyValue } from "../data/value.js";
import { EnumMember } from "../enums/enum-member.js";
import { natureOf } from "../evaluate/nature.js";
import { Instance } from "../evaluate/objects/instance.js";
import { unknown } from "../evaluate/unknown.js";
import { cached, type SourceModule } from "../modules/source-module.js";
import type { Expression, Statement } from "../syntax/ast.js";
import { childrenOf, expressionsOf, ownerOf } from "../syntax/walk.js";

const READS_ONLY = new Set(["comparison", "fstring"]);

/** Whether an expression calls a method of the object, or hands it on. `isExposed` if its own result is handed on. */
function altersIn(expression: Expression, name: string, isExposed: boolean): boolean {
  if (expression.kind === "name") return isExposed && expression.name === name;
  if (expression.kind === "attribute") {
    if (expression.name.name === name && isExposed) return true;
    return altersIn(expression.object, name, expression.name.name === "__dict__");
  }
  if (expression.kind === "call" && isReceiver(expression.callee, name)) return true;
  const exposes = expression.kind === "call" || (isExposed && !READS_ONLY.has(expression.kind));
  return childrenOf(expression).some((inner) => altersIn(inner, name, exposes));
}

/** `name.load` or `name.part.load`. */
function isReceiver(callee: Expression, name: string): boolean {
  if (callee.kind === "name") return callee.name === name;
  if (callee.kind === "attribute") return callee.name.name === name || isReceiver(callee.object, name);
  return callee.kind === "subscript" && isReceiver(callee.object, name);
}

function mayAlter(name: string, statement: Statement): boolean {
  const { syntax } = statement;
  if (syntax.kind === "error") return true;
  // A member is given the object itself, which is how enums use one.
  const isMember = ownerOf(statement)?.keyword === "class" && statement.name === undefined;
  const given =
    syntax.kind === "assign" || syntax.kind === "annotate" ? [syntax.value ?? []].flat() : undefined;
  const targets = given ? expressionsOf(syntax).filter((each) => !given.includes(each)) : [];
  return (
    (given ?? expressionsOf(syntax)).some((expression) => altersIn(expression, name, !isMember)) ||
    targets.some((target) => target.kind === "subscript" && isReceiver(target, name))
  );
}

const alterations = memoize((_source: SourceModule) => new Map<string, readonly Statement[]>());

function statementsAltering(name: string, source: SourceModule): readonly Statement[] {
  return cached(alterations(source), name, () =>
    source.statementsMentioning(name).filter((each) => mayAlter(name, each)),
  );
}

/** `object()`, or a number or tuple of a class of its own, has no attribute to change. */
function hasState(value: PyValue): value is Instance {
  if (!(value instanceof Instance) || value instanceof EnumMember) return false;
  return value.attributes.size > 0 || (!value.data && value.type.declaration !== undefined);
}

/** The object under a name, or unknown if a statement of the file other than `reader` may change its attributes. */
export function unlessAltered(
  value: PyValue,
  name: string,
  source: SourceModule,
  reader?: Statement,
): PyValue {
  const isAltered = hasState(value) && statementsAltering(name, source).some((each) => each !== reader);
  return isAltered ? unknown({ nature: natureOf(value) }) : value;
}
