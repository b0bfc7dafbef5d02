import { Raised, UNKNOWN, type PyValue } from "../data/value.js";
import type { Frame } from "../evaluate/frame.js";
import { builtinNamed } from "../evaluate/library/builtins.js";
import { PyClass } from "../evaluate/objects/class.js";
import { Instance } from "../evaluate/objects/instance.js";
import { isFrozen } from "../evaluate/unknown.js";
import type { Statement } from "../syntax/ast.js";
import { ownerOf } from "../syntax/walk.js";
import { unlessAltered } from "./altered-objects.js";
import { copyFor, withChanges } from "./mutation.js";
import type { StaticScope } from "./static-scope.js";

/** Where running code leaves off and the static scopes take over. */
export interface Reading {
  readonly scope: StaticScope;
  readonly at: Statement;
  /** The name stands in a scope inside `at`, which cannot see a class body around it. */
  readonly nested: boolean;
  /** The name stands in a function, which may run later than `at`. */
  readonly deferred: boolean;
  /** The functions around are passed over. */
  readonly skipsFunctions: boolean;
}

/** The statement of a scope that is running, if the evaluation is part of that scope's own flow. */
function runningIn(scope: StaticScope, { evaluation }: Frame): Statement | undefined {
  if (evaluation.module !== scope.module || evaluation.isDetached) return undefined;
  let statement = evaluation.statement;
  for (let owner = ownerOf(statement); owner !== scope.owner; owner = ownerOf(statement)) {
    if (owner?.keyword !== "class") return undefined;
    statement = owner;
  }
  return statement;
}

export function readName(name: string, reading: Reading, reader: Frame): PyValue {
  let { at, nested, deferred } = reading;
  for (let scope: StaticScope | undefined = reading.scope; scope; scope = scope.parent) {
    const keyword = scope.owner?.keyword;
    if (keyword === "class" ? !nested : keyword !== "def" || !reading.skipsFunctions) {
      const running = deferred ? runningIn(scope, reader) : at;
      const resolved = scope.resolve(name, running ?? at, !running);
      const isOrdinary =
        resolved?.value instanceof Instance || (resolved?.value instanceof PyClass && !resolved.value.isEnum);
      if (isOrdinary && scope.module.source.setsAnyAttributeOf(name)) return UNKNOWN;
      if (resolved && isFrozen(resolved.value))
        return unlessAltered(
          resolved.value,
          name,
          scope.module.source,
          deferred ? undefined : reader.statement,
        );
      if (resolved) {
        const value = withChanges(name, resolved, scope, running, deferred ? undefined : reader.statement);
        return copyFor(value, reader.evaluation, resolved.value);
      }
    }
    [at, nested] = [scope.owner ?? at, true];
    deferred ||= keyword === "def";
  }
  if (isBoundTooLate(name, reader)) throw new Raised("NameError", `${name} is not defined yet`);
  return builtinNamed(name);
}

const MAY_INJECT_NAMES =
  /(?<!from enum )import\s*\*|globals\(|\bexec\b|builtins|sys\.modules|global_enum|\bglobal\s/g;

/** Whether a class body uses a name that only a later line of it binds. Other unbound names may have been injected. */
function isBoundTooLate(name: string, { kind, module: { source }, statement, evaluation }: Frame): boolean {
  if (kind !== "class" || source.isStub || !/^[A-Z][A-Z\d_]*$/.test(name)) return false;
  const binders = source.bindingsOf(ownerOf(statement)).bindersOf(name);
  if (binders.length === 0 || binders.some((binder) => binder.start <= statement.start)) return false;
  evaluation.dependsOnModule = true;
  return !source.path.endsWith(".ipynb") && source.matchesOf(MAY_INJECT_NAMES).length === 0;
}
