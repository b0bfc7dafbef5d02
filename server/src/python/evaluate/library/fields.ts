import { textOf } from "../../../model/source.js";
import { UNKNOWABLE } from "../../data/value.js";
import { mangle } from "../namespace.js";
import type { Declaration } from "../objects/class.js";

/** The annotated names of a class body, which dataclasses and named tuples make fields of. */
export function annotatedFields(declaration: Declaration | undefined): string[] {
  if (!declaration) throw UNKNOWABLE;
  return declaration.statement.body.flatMap((statement) => {
    if (statement.name !== undefined || statement.keyword === "string") return [];
    const { syntax } = statement;
    if (syntax.kind === "error" || statement.body.length > 0) throw UNKNOWABLE;
    if (syntax.kind !== "annotate" || syntax.target.kind !== "name") return [];
    const annotation = textOf(declaration.module.source.text, syntax.annotation);
    if (/InitVar|KW_ONLY/.test(annotation)) throw UNKNOWABLE;
    return annotation.includes("ClassVar") ? [] : mangle(syntax.target.name, declaration.statement.name);
  });
}
