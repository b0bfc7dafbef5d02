import { countStartingBefore } from "../../model/source.js";
import { UNKNOWN, type PyValue } from "../data/value.js";
import { EnumClass } from "../enums/enum-class.js";
import { Evaluation } from "../evaluate/evaluation.js";
import { builtinNamed } from "../evaluate/library/builtins.js";
import { eitherOf } from "../evaluate/nature.js";
import type { PyClass } from "../evaluate/objects/class.js";
import { hintsOf, isFrozen } from "../evaluate/unknown.js";
import type { RunningModule } from "../modules/running-module.js";
import { cached } from "../modules/source-module.js";
import { starsThatMayBind } from "../modules/star-index.js";
import { mayYieldToSubmodule } from "../modules/submodules.js";
import type { Statement } from "../syntax/ast.js";
import { parameterValue, someMemberOf } from "./annotations.js";
import { chanceOfBinding, gives, valueFrom } from "./binders.js";
import type { BindingIndex } from "./binding-index.js";
import { hiddenBindingsOf } from "./hidden-bindings.js";
import { UNRESOLVED, UNSEEN, type Resolved } from "./resolved.js";

/** More bindings than this that may all reach one place are not worth evaluating. */
const MAX_ALTERNATIVES = 8;

/** A module, class or function that is not run. A name in it holds what the bindings that reach its use give. */
export class StaticScope {
  readonly className: string | undefined;
  private ownClass: PyClass | undefined;
  private withStars: Map<string, readonly Statement[]> | undefined;
  /** A class body asks for `auto` once for each member. */
  private last: { name: string; at: Statement; resolved: Resolved } | undefined;

  constructor(
    readonly module: RunningModule,
    readonly owner: Statement | undefined,
    readonly parent: StaticScope | undefined,
  ) {
    this.className = owner?.keyword === "class" ? owner.name : parent?.className;
  }

  /** The class whose body this is, or is inside of. */
  get definedClass(): PyClass | undefined {
    return this.owner?.keyword === "class" ? this.ownClass : this.parent?.definedClass;
  }

  set definedClass(made: PyClass | undefined) {
    this.ownClass = made;
  }

  get index(): BindingIndex {
    return this.module.source.bindingsOf(this.owner);
  }

  /** The statements that bind a name and the star imports that may, in source order. */
  bindersAndStarsOf(name: string): readonly Statement[] {
    const { index } = this;
    if (index.starImports.length === 0) return index.bindersOf(name);
    return cached((this.withStars ??= new Map<string, readonly Statement[]>()), name, () =>
      [...index.bindersOf(name), ...starsThatMayBind(name, index.starImports, this.module.source)].sort(
        (first, second) => first.start - second.start,
      ),
    );
  }

  /** Many star imports may pass on one and the same thing. */
  private repeats(name: string, binder: Statement, other: Statement | undefined): boolean {
    const value = binder.keyword === "from" && other?.keyword === "from" && valueFrom(other, name, this);
    return value && isFrozen(value) && gives(binder, name, value, this);
  }

  /**
   * What a name holds when `at` starts, or at the scope's end; undefined when the scope does not bind it.
   * Code that is `deferred` may run at any later time too.
   */
  resolve(name: string, at: Statement | undefined, deferred = false): Resolved | undefined {
    if (deferred || !at) return this.resolveAnew(name, at, deferred);
    if (this.last?.at === at && this.last.name === name) return this.last.resolved;
    const resolved = this.resolveAnew(name, at, false);
    // What is unknown while its statement runs may be known later.
    if (resolved?.binder && resolved.value.kind !== "unknown") this.last = { name, at, resolved };
    return resolved;
  }

  private resolveAnew(name: string, at: Statement | undefined, deferred: boolean): Resolved | undefined {
    const { source } = this.module;
    const hidden = hiddenBindingsOf(source);
    if (hidden.maySpell(name, this.owner) || (hidden.replacesModule && !this.owner && !at)) return UNRESOLVED;
    const binders = this.bindersAndStarsOf(name);
    const initial = this.owner?.keyword === "def" ? parameterValue(name, this.owner, this.module) : undefined;
    if (binders.length + this.index.starImports.length === 0 && !initial) return undefined;
    if (this.index.lateBound.has(name)) return UNRESOLVED;
    if (source.declares(this.owner ? "nonlocal" : "global", name)) return UNRESOLVED;
    if (this.owner && source.declares("global", name)) return UNRESOLVED;

    const reaching: Statement[] = [];
    let certain: Statement | undefined;
    let mayBeReplaced = false;
    let next = at && !deferred ? countStartingBefore(binders, at.start) : binders.length;
    for (let binder; !certain && (binder = binders[--next]);) {
      const isLater = at !== undefined && binder.start >= at.start;
      const chance = chanceOfBinding(name, binder, isLater ? undefined : at, this);
      if (chance === "unseen") mayBeReplaced = true;
      else if (chance !== "never" && !this.repeats(name, binder, reaching.at(-1))) reaching.push(binder);
      if (chance === "always" && !isLater) certain = binder;
      if (reaching.length > MAX_ALTERNATIVES) return UNRESOLVED;
    }
    if (at && this.isReboundInLoop(binders, at, certain)) return UNRESOLVED;

    const values = [
      ...reaching.map((binder) => valueFrom(binder, name, this)),
      ...(initial && !certain ? [initial] : []),
    ];
    const [value] = values;
    if (!value && mayBeReplaced && !at) return UNSEEN;
    if (!value) return this.owner?.keyword === "def" ? UNRESOLVED : undefined;
    // A class body falls back on the scope around it, where a module or function would raise.
    if (!certain && this.owner?.keyword === "class") return UNRESOLVED;
    if (!certain && !this.owner && this.hasFallback(name, reaching, at)) return UNRESOLVED;
    mayBeReplaced ||= !this.owner && hidden.hasMagicBetween(certain, deferred ? undefined : at);
    // `from _speedups import *` takes the place of what is defined before it, or only as a fallback.
    if (mayBeReplaced && reaching.some((binder) => binder.name !== undefined || binder.keyword === "simple"))
      return UNRESOLVED;
    // `from local_settings import *` is how constants are overridden.
    const isOverridden =
      mayBeReplaced || hidden.mayRunBetween(this.owner, certain, deferred ? undefined : at);
    if (isOverridden && value.kind !== "object" && hintsOf(value).name === undefined) return UNRESOLVED;
    if (!this.owner && mayYieldToSubmodule(name, value, certain, source)) return UNRESOLVED;
    const isCertain = certain !== undefined;
    if (values.length === 1) return { value, binder: reaching[0], isCertain };
    return { value: this.merge(values, at ?? binders[0]), isCertain };
  }

  /** The last binding of a name, also one that never runs, as under `if TYPE_CHECKING:`. */
  declared(name: string): PyValue | undefined {
    const binders = this.index.bindersOf(name);
    return binders.length === 1 && binders[0] ? valueFrom(binders[0], name, this) : undefined;
  }

  /** Where no binding of a module's name ran, its own code finds a built-in, and an importer its `__getattr__`. */
  private hasFallback(name: string, reaching: readonly Statement[], at: Statement | undefined): boolean {
    if (!at) return this.index.candidatesFor("__getattr__").length > 0;
    return reaching.every(({ parent }) => parent) && builtinNamed(name).kind !== "unknown";
  }

  private merge(values: readonly PyValue[], at: Statement | undefined): PyValue {
    const types = new Set(
      values.map(
        (value) =>
          hintsOf(value).memberOf ?? (value.kind === "object" && "type" in value ? value.type : undefined),
      ),
    );
    const [type] = types;
    if (new Set(values).size > 1 && types.size === 1 && type instanceof EnumClass)
      return someMemberOf(
        type,
        values.some((value) => hintsOf(value).byAnnotation),
      );
    return at ? eitherOf(values, new Evaluation(this.module, at)) : UNKNOWN;
  }

  private isReboundInLoop(
    binders: readonly Statement[],
    at: Statement,
    certain: Statement | undefined,
  ): boolean {
    for (
      let loop = at.keyword === "while" ? at : at.parent;
      loop && loop.name === undefined;
      loop = loop.parent
    ) {
      if ((loop.keyword !== "for" && loop.keyword !== "while") || (certain && certain.start >= loop.start))
        continue;
      if (countStartingBefore(binders, loop.end) > countStartingBefore(binders, loop.start)) return true;
    }
    return false;
  }
}
