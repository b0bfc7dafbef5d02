import { memoize } from "../../model/attachment.js";
import type { PyValue } from "../data/value.js";
import { EnumClass } from "../enums/enum-class.js";
import type { RunningModule } from "../modules/running-module.js";
import { cached } from "../modules/source-module.js";
import type { Statement } from "../syntax/ast.js";
import { annotatedValue, someMemberOf } from "./annotations.js";

/** One may rest on several others, so without a record a chain of them would take exponential time. */
const knownIn: (module: RunningModule) => Map<Statement, PyValue | undefined> = memoize(() => new Map());

function findHint(binder: Statement, module: RunningModule): PyValue | undefined {
  const { syntax } = binder;
  if (syntax.kind === "annotate") return annotatedValue(syntax.annotation, binder, module);
  if (syntax.kind !== "for" || syntax.target.kind !== "name") return undefined;
  const iterated = module.valueOf(syntax.iterable, binder);
  return iterated instanceof EnumClass && !iterated.metaclass?.definer("__iter__")?.declaration
    ? someMemberOf(iterated)
    : undefined;
}

/** Some member of an enum, where a variable is annotated with it or loops over it. */
export function hintedValue(binder: Statement, module: RunningModule): PyValue | undefined {
  return cached(knownIn(module), binder, () => findHint(binder, module));
}
