import type { EnumModel } from "../../model/enum-model.js";
import { startingIn, textOf, type Span } from "../../model/source.js";
import type { Subject } from "../../model/subject.js";
import type { PythonFile } from "../resolver.js";
import type { Statement } from "../syntax/ast.js";
import { startOf } from "../writer/layout.js";

/** The nearest statement of this kind that holds another. */
export function enclosing(statement: Statement, ...keywords: Statement["keyword"][]): Statement | undefined {
  let outer = statement.parent;
  while (outer && !keywords.includes(outer.keyword)) outer = outer.parent;
  return outer;
}

/** The enum that a `class` statement declares. */
export function enumDeclaredBy(file: PythonFile, statement: Statement | undefined): EnumModel | undefined {
  return statement?.keyword === "class"
    ? file.newest.enumsOf([statement]).find(({ span }) => span.start === statement.start)
    : undefined;
}

/** The enums of the statements that hold the offset, outermost first. A decorator counts as its class. */
export function enumsAround({ outline, newest }: PythonFile, offset: number): EnumModel[] {
  const found: EnumModel[] = [];
  let statement = outline.statements.findLast((each) => each.keyword !== "@" && startOf(each) <= offset);
  for (; statement; statement = statement.parent)
    if (offset <= statement.end) found.unshift(...newest.enumsOf([statement]));
  return found;
}

/** The enums of the top-level statements that a span touches. */
export function enumsNear(file: PythonFile, span: Span): readonly EnumModel[] {
  const statements = file.enumStatements();
  // Most files have none, and are then not even cut into statements.
  if (statements.length === 0) return [];
  const touched = file.outline.body.filter(({ start, end }) => start <= span.end && span.start <= end);
  const whole = { start: touched[0]?.start ?? 0, end: touched.at(-1)?.end ?? 0 };
  return file.newest.enumsOf(startingIn(statements, whole));
}

/** What a piece of code stands for, although the statement around it may not parse. */
export function subjectOfText(
  file: PythonFile,
  text: string,
  at: Statement,
  offset = at.start,
): Subject | undefined {
  const expression = file.parser.expression(text, offset);
  return expression && file.newest.subjectOf(expression, at);
}

export const subjectIn = (file: PythonFile, span: Span, at: Statement): Subject | undefined =>
  subjectOfText(file, textOf(file.source.text, span), at, span.start);

/** The enum that a subject is a member of. */
export const enumOfMember = (subject: Subject | undefined): EnumModel | undefined =>
  subject && subject.kind !== "value" && subject.kind !== "enum" ? subject.model : undefined;

/** How the enum can be named at a statement: by its own name, an alias, or through a module or class. */
export function qualifierOf(file: PythonFile, model: EnumModel, at: Statement): string | undefined {
  const isIt = (text: string) => {
    const subject = subjectOfText(file, text, at);
    return (
      subject?.kind === "enum" &&
      subject.model.path === model.path &&
      subject.model.span.start === model.span.start
    );
  };
  if (isIt(model.name)) return model.name;
  const candidates = file.outline.statements.flatMap(({ keyword, name }, index, all) => {
    if (keyword === "class")
      return name && model.text.includes(`class ${name}`) ? `${name}.${model.name}` : [];
    const syntax = keyword === "import" || keyword === "from" ? all[index]?.syntax : undefined;
    if ((syntax?.kind !== "import" && syntax?.kind !== "from") || syntax.names === "*") return [];
    return syntax.names.flatMap(({ name: imported, alias }) => {
      if (imported.name === model.name) return alias?.name ?? [];
      // Trying every import would read every imported module.
      const last = imported.name.slice(imported.name.lastIndexOf(".") + 1);
      const mayHold = model.path.includes(`/${last}`) || model.text.includes(`class ${last}`);
      return mayHold ? `${(alias ?? imported).name}.${model.name}` : [];
    });
  });
  return candidates.find(isIt);
}
