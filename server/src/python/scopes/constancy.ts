import { isUpperCase } from "../../model/names.js";
import type { PyValue } from "../data/value.js";
import { EnumClass } from "../enums/enum-class.js";
import { EnumMember } from "../enums/enum-member.js";
import { PyClass } from "../evaluate/objects/class.js";
import { Instance } from "../evaluate/objects/instance.js";
import { isPlaceholder } from "../evaluate/unknown.js";
import { ModuleObject } from "../modules/imports.js";
import type { RunningModule } from "../modules/running-module.js";
import type { Expression, Statement } from "../syntax/ast.js";
import { childrenOf, ownerOf } from "../syntax/walk.js";

/** How many variables are followed, one through the other. */
const MAX_STEPS = 4;
/** Looking at each of more for every use would take quadratic time. */
const MOST_BINDINGS = 16;

/** Whether convention forbids other modules to put something else under this name. */
function isLeftAlone(name: string, value: PyValue): boolean {
  if (value instanceof PyClass || value instanceof ModuleObject) return true;
  const hasState = value instanceof Instance && !(value instanceof EnumMember);
  return isUpperCase(name) && !hasState && !isPlaceholder(value);
}

function isLocalVariable(name: string, at: Statement, { source }: RunningModule): boolean {
  const owner = ownerOf(at);
  const binders = owner?.keyword === "def" ? source.bindingsOf(owner).bindersOf(name) : [];
  return binders.some(({ keyword }) => keyword === "simple");
}

/** Whether a variable is given nothing but constants, by the very scope that reads it. */
function isSetNearby(name: string, at: Statement, module: RunningModule, steps: number): boolean {
  const binders = module.source.bindingsOf(ownerOf(at)).bindersOf(name);
  const givesConstant = (binder: Statement): boolean => {
    const syntax = binder.keyword === "simple" ? binder.syntax : undefined;
    if (syntax?.kind !== "assign" && syntax?.kind !== "annotate") return false;
    return !syntax.value || isConstant(syntax.value, binder, module, steps + 1);
  };
  return (
    steps < MAX_STEPS && binders.length > 0 && binders.length <= MOST_BINDINGS && binders.every(givesConstant)
  );
}

/**
 * Whether an expression has the value that the evaluator finds, whenever it runs. By the time that an enum is used,
 * any module may have changed a global variable, or an attribute of an object.
 */
export function isConstant(expression: Expression, at: Statement, module: RunningModule, steps = 0): boolean {
  const valueOf = (inner: Expression): PyValue => module.valueOf(inner, at);
  const areConstant = (parts: readonly Expression[]): boolean =>
    parts.every((part) => isConstant(part, at, module, steps));
  switch (expression.kind) {
    case "name": {
      const { name } = expression;
      if (isSetNearby(name, at, module, steps)) return true;
      // Finding what a local variable holds may mean running much of the program.
      return !isLocalVariable(name, at, module) && isLeftAlone(name, valueOf(expression));
    }
    case "attribute": {
      if (!areConstant([expression.object])) return false;
      const [owner, value] = [valueOf(expression.object), valueOf(expression)];
      const isOfEnum = owner instanceof EnumMember || (value instanceof EnumMember && value.type === owner);
      return isOfEnum || isLeftAlone(expression.name.name, value);
    }
    case "call":
    case "subscript": {
      const target = expression.kind === "call" ? expression.callee : expression.object;
      return areConstant(childrenOf(expression)) && valueOf(target) instanceof EnumClass;
    }
    default:
      return areConstant(childrenOf(expression));
  }
}
