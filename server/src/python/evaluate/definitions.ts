import { UNKNOWN, type PyValue } from "../data/value.js";
import { EnumClass } from "../enums/enum-class.js";
import { decorateEnum } from "../enums/decorators.js";
import type { Statement } from "../syntax/ast.js";
import { call } from "./calls.js";
import { buildClass } from "./classes.js";
import { evaluate } from "./expressions.js";
import type { Frame } from "./frame.js";
import { PyFunction } from "./objects/function.js";
import { known } from "./unknown.js";

/** Runs a `def` or `class` statement, with its decorators. */
export function define(statement: Statement, name: string, frame: Frame): void {
  const { evaluation } = frame;
  const decorators = statement.decorators.map((written) => {
    const { syntax } = written;
    return { written, decorator: syntax.kind === "decorator" ? evaluate(syntax.value, frame) : UNKNOWN };
  });
  let value: PyValue =
    statement.keyword === "def"
      ? new PyFunction(frame)
      : (known(() => buildClass(statement, frame)) ?? UNKNOWN);
  const defined = value;
  for (const { written, decorator } of decorators.reverse()) {
    const target: PyValue = value;
    const apply = (): PyValue => call(decorator, { positional: [target] }, evaluation);
    value = defined instanceof EnumClass ? decorateEnum(defined, written, decorator, target, apply) : apply();
  }
  frame.statement = statement;
  frame.variables.set(frame.mangle(name), value, frame.origin(frame.module.source.nameSpanOf(statement)));
}
