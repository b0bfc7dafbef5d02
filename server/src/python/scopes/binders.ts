import { encloses } from "../../model/source.js";
import { UNKNOWN, type PyValue } from "../data/value.js";
import { Evaluation } from "../evaluate/evaluation.js";
import { mangle } from "../evaluate/namespace.js";
import { eitherOf } from "../evaluate/nature.js";
import { importedValue } from "../modules/imports.js";
import type { RunningModule } from "../modules/running-module.js";
import { starBinds } from "../modules/star-imports.js";
import type { Statement } from "../syntax/ast.js";
import { hintedValue } from "./hinted-values.js";
import { both, chanceBefore, type Chance } from "./reachability.js";

// What one statement does to a name that it may bind.

interface Scope {
  readonly module: RunningModule;
  readonly className: string | undefined;
}

export function onlyDeclares(binder: Statement, { module }: Scope): boolean {
  if (binder.keyword !== "simple" || module.source.isStub) return false;
  return binder.syntax.kind === "annotate" && !binder.syntax.value;
}

/** Whether it has bound the name when `at` starts, or at the scope's end. */
export function chanceOfBinding(
  name: string,
  binder: Statement,
  at: Statement | undefined,
  scope: Scope,
): Chance | "unseen" {
  if (onlyDeclares(binder, scope)) return "never";
  const chance = chanceBefore(binder, at, scope.module);
  if (binder.name !== undefined || chance === "never") return chance;
  const { syntax } = binder;
  if (syntax.kind === "from" && syntax.names === "*") {
    const binds = starBinds(name, syntax, scope.module);
    return binds === "unseen" ? binds : both(chance, binds);
  }
  // The target of a loop or handler is certain only inside it.
  return binder.body.length > 0 && !(at && encloses(binder, at)) ? "maybe" : chance;
}

export function valueFrom(binder: Statement, name: string, { module, className }: Scope): PyValue {
  const key = mangle(name, className);
  if (binder.name !== undefined) return module.resultOf(binder).bound.get(key) ?? UNKNOWN;
  const { syntax } = binder;
  if (syntax.kind === "import" || syntax.kind === "from") return importedValue(name, syntax, module);
  if (syntax.kind === "for") return hintedValue(binder, module) ?? UNKNOWN;
  if (binder.keyword !== "simple") return UNKNOWN;
  const value = module.resultOf(binder).bound.get(key) ?? UNKNOWN;
  return value.kind === "unknown" && syntax.kind === "annotate"
    ? (hintedValue(binder, module) ?? value)
    : value;
}

export function gives(binder: Statement, name: string, value: PyValue, scope: Scope): boolean {
  return eitherOf([value, valueFrom(binder, name, scope)], new Evaluation(scope.module, binder)) === value;
}
