import type { CompletionSite } from "../../model/cursor.js";
import type { EnumModel } from "../../model/enum-model.js";
import { insertAt } from "../../model/lines.js";
import { textOf, type Span, type TextEdit } from "../../model/source.js";
import type { PythonFile } from "../resolver.js";
import type { Statement } from "../syntax/ast.js";
import { handledBeside, matchedEnum } from "./match.js";
import { enclosing, enumOfMember, qualifierOf, subjectIn } from "./scope.js";
import type { Level } from "./typed-code.js";

/** A place where the code around says which enum's member comes next. */
export function expectedSite(
  file: PythonFile,
  at: Statement,
  level: Level,
  span: Span,
): CompletionSite | undefined {
  const words = level.pieces.map((piece) => textOf(file.source.text, piece));
  const isPattern =
    at.keyword === "case" &&
    !level.outer &&
    !words.includes("if") &&
    /^(?:case|\|)$/.test(words.at(-1) ?? "");
  const model = isPattern ? at.parent && matchedEnum(file, at.parent) : expectedEnum(file, at, level, words);
  if (!model) return undefined;
  const qualifier = qualifierOf(file, model, at);
  if (qualifier !== undefined)
    return {
      kind: "expected",
      model,
      span,
      qualifier,
      handled: isPattern ? handledBeside(file, at, level) : undefined,
    };
  const imports = importBeside(file, model, at);
  return imports && { kind: "expected", model, span, qualifier: model.name, imports };
}

function expectedEnum(
  file: PythonFile,
  at: Statement,
  level: Level,
  words: readonly string[],
): EnumModel | undefined {
  const { pieces, outer, callee, bracket } = level;
  const operator = words.at(-1);
  const operandBefore = ({ pieces: all }: Level, count: number) => {
    const operand = all.at(-1 - count);
    return operand?.isOperand ? enumOfMember(subjectIn(file, operand, at)) : undefined;
  };

  if (operator === "==" || operator === "!=" || operator === "is") return operandBefore(level, 1);
  if (operator === "not" && words.at(-2) === "is") return operandBefore(level, 2);
  if (/^[|&^]=?$/.test(operator ?? "")) {
    const model = operandBefore(level, 1);
    return model?.isFlag ? model : undefined;
  }
  if (operator === "return") {
    const syntax = enclosing(at, "def");
    const returns = syntax?.syntax.kind === "def" ? syntax.syntax.returns : undefined;
    return syntax && returns && file.newest.annotatedEnum(returns, syntax, true);
  }
  const [colon, equals] = [pieces[1], pieces.at(-1)];
  if (operator === "=" && words[1] === ":" && colon && equals) {
    const annotation = file.parser.expression(
      file.source.text.slice(colon.end, equals.start).trim(),
      colon.end,
    );
    return annotation && file.newest.annotatedEnum(annotation, at, true);
  }
  const keyword = operator === "=" && words.length === 2 ? words[0] : undefined;
  if (callee && bracket === "(" && at.keyword !== "def" && (words.length === 0 || keyword !== undefined))
    return parameterEnum(file, at, callee, keyword ?? level.commas);

  const before = outer && !callee && words.length === 0 ? outer.pieces.slice(-2) : [];
  const test = before.map((piece) => textOf(file.source.text, piece));
  return outer && test.at(-1) === "in" ? operandBefore(outer, test[0] === "not" ? 2 : 1) : undefined;
}

function parameterEnum(
  file: PythonFile,
  at: Statement,
  callee: Span,
  argument: string | number,
): EnumModel | undefined {
  const expression = file.parser.expression(textOf(file.source.text, callee), callee.start);
  const target = expression && file.newest.functionOf(expression, at);
  const syntax = target?.statement.syntax;
  if (!target || syntax?.kind !== "def") return undefined;
  const parameters = syntax.parameters.slice(target.bound ? 1 : 0);
  const positional = parameters.filter(({ kind }) => kind === "positional-only" || kind === "ordinary");
  const parameter =
    typeof argument === "string"
      ? parameters.find(({ name }) => name.name === argument)
      : (positional[argument] ?? parameters.find(({ kind }) => kind === "rest"));
  return parameter?.annotation && target.resolver.annotatedEnum(parameter.annotation, target.statement, true);
}

/** Adds the enum to an import from the module that declares it, if its name is free. */
function importBeside({ outline }: PythonFile, model: EnumModel, at: Statement): TextEdit[] | undefined {
  const isTopLevel = /^$|[\r\n]$/.test(model.text.slice(Math.max(0, model.span.start - 1), model.span.start));
  if (!isTopLevel || outline.text.split(/[^\p{XID_Continue}]+/u).includes(model.name)) return undefined;
  const modulePath = model.path.replace(/(?:\/__init__)?\.pyi?$/, "");
  for (const statement of outline.body) {
    const syntax = statement.keyword === "from" && statement.end < at.start ? statement.syntax : undefined;
    if (
      syntax?.kind !== "from" ||
      syntax.names === "*" ||
      !modulePath.endsWith(`/${syntax.module.replaceAll(".", "/")}`)
    )
      continue;
    const [first] = syntax.names;
    return first && [insertAt(first.start, `${model.name}, `)];
  }
  return undefined;
}
