import { memoize } from "../../model/attachment.js";
import type { EnumModel } from "../../model/enum-model.js";
import type { Expression, Outline, Statement } from "../syntax/ast.js";
import { evaluatedInPlace, expressionsOf, targetsOf } from "../syntax/walk.js";
import { classOf } from "./layout.js";

/** Where the last statement starts that reads or deletes each name in the scope of a class body. */
function lastReadsIn(body: readonly Statement[], reads = new Map<string, number>()): Map<string, number> {
  for (const statement of body) {
    lastReadsIn(statement.decorators, reads);
    const { syntax } = statement;
    const written = new Set(syntax.kind === "delete" || syntax.kind === "augment" ? [] : targetsOf(syntax));
    const visit = (expression: Expression): void => {
      if (expression.kind !== "name") evaluatedInPlace(expression).forEach(visit);
      else if (!written.has(expression)) reads.set(expression.name, statement.start);
    };
    expressionsOf(syntax).forEach(visit);
    if (statement.name === undefined) lastReadsIn(statement.body, reads);
  }
  return reads;
}

/** The first bindings of the names that later statements read. Without one of them, the body raises NameError. */
export const neededEntries = memoize((model: EnumModel, outline: Outline) => {
  const reads = lastReadsIn(classOf(outline, model)?.body ?? []);
  return new Set(
    model.entries.filter(({ name, span, form }) => {
      const lastRead = reads.get(name) ?? -1;
      if (form !== "annotation") reads.delete(name);
      return lastRead > span.start;
    }),
  );
});
