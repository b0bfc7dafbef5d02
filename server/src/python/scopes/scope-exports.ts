import { memoize } from "../../model/attachment.js";
import { UNKNOWN, type PyValue } from "../data/value.js";
import { mangle } from "../evaluate/namespace.js";
import { isFrozen, isPlaceholder, UNKNOWN_DATA } from "../evaluate/unknown.js";
import type { SourceModule } from "../modules/source-module.js";
import type { Statement } from "../syntax/ast.js";
import { unlessAltered } from "./altered-objects.js";
import { chanceOfBinding, gives, onlyDeclares } from "./binders.js";
import { effectOn } from "./effects.js";
import { Inquiry, type Answers } from "./inquiry.js";
import { withChanges } from "./mutation.js";
import type { Chance } from "./reachability.js";
import { UNRESOLVED, UNSEEN, type Resolved } from "./resolved.js";
import type { StaticScope } from "./static-scope.js";

const inquiry = new Inquiry<Resolved>({
  maxDepth: 200,
  tooHard: UNRESOLVED,
  // The statement may have been running, and its result is then known later.
  isFleeting: ({ value }) => value === UNKNOWN,
});

const CHANGING: Resolved = { ...UNRESOLVED, value: UNKNOWN_DATA };

export const exportsOf = memoize((scope: StaticScope) => new ScopeExports(scope));

/** What a module or class body holds once it has run. */
export class ScopeExports {
  private readonly answers: Answers<Resolved> = new Map();
  private readonly changes: Answers<Resolved> = new Map();

  constructor(private readonly scope: StaticScope) {}

  get source(): SourceModule {
    return this.scope.module.source;
  }

  names(): string[] {
    const { scope } = this;
    const { index } = scope;
    const isBound = (name: string): boolean =>
      index.bindersOf(name).some((binder) => !onlyDeclares(binder, scope));
    return [...index.possibleNames].filter(isBound).map((name) => mangle(name, scope.className));
  }

  get(mangledName: string, throughStars = true): PyValue | undefined {
    const found = this.resolve(mangledName, throughStars);
    return found === UNSEEN ? undefined : found?.value;
  }

  chanceOf(name: string, throughStars = true): Chance | "unseen" {
    const found = this.resolve(name, throughStars);
    if (found === UNSEEN) return "unseen";
    return !found ? "never" : found.isCertain ? "always" : "maybe";
  }

  /** Whether a name holds one and the same from its first binding on. */
  isSteady(name: string): boolean {
    return inquiry.ask(this.changes, name, () => (this.mayChange(name) ? CHANGING : undefined)) === undefined;
  }

  private mayChange(name: string): boolean {
    const found = this.resolve(name, true);
    if (!found) return false;
    const isChange = (statement: Statement) =>
      statement !== found.binder && effectOn(name, statement) !== "reads";
    if (!isFrozen(found.value) && this.source.statementsMentioning(name).some(isChange)) return true;
    return !this.bindsOnly(name, found);
  }

  private resolve(mangledName: string, throughStars: boolean): Resolved | undefined {
    const { index, className } = this.scope;
    const prefix = mangle("__x", className).slice(0, -3);
    const name = mangledName.startsWith(`${prefix}__`) ? mangledName.slice(prefix.length) : mangledName;
    if (index.candidatesFor(name).length === 0 && (!throughStars || index.starImports.length === 0))
      return undefined;
    return inquiry.ask(this.answers, name, () => this.resolveAnew(name));
  }

  private resolveAnew(name: string): Resolved | undefined {
    const { scope } = this;
    const resolved = scope.resolve(name, undefined);
    if (!resolved || resolved === UNSEEN) return resolved;
    // Which binding a cycle of imports brings back depends on where the program starts.
    if (inquiry.isInCycle && !this.bindsOnly(name, resolved)) return UNRESOLVED;
    if (
      this.source.isStub &&
      name !== "__all__" &&
      (isPlaceholder(resolved.value) || !isFrozen(resolved.value))
    )
      return { ...resolved, value: UNKNOWN_DATA };
    const value = isFrozen(resolved.value)
      ? unlessAltered(resolved.value, name, this.source)
      : withChanges(name, resolved, scope, undefined);
    return { ...resolved, value };
  }

  private bindsOnly(name: string, { value, binder: last }: Resolved): boolean {
    const { scope } = this;
    return scope.bindersAndStarsOf(name).every((binder) => {
      if (binder === last) return true;
      const chance = chanceOfBinding(name, binder, undefined, scope);
      return chance === "never" || chance === "unseen" || gives(binder, name, value, scope);
    });
  }
}
