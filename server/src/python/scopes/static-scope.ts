import { countStartingBefore, encloses } from "../../model/source.js";
import { UNKNOWN, type PyValue } from "../data/value.js";
import { EnumClass } from "../enums/enum-class.js";
import { Evaluation } from "../evaluate/evaluation.js";
import { builtinNamed } from "../evaluate/library/builtins.js";
import { mangle } from "../evaluate/namespace.js";
import { eitherOf } from "../evaluate/nature.js";
import type { PyClass } from "../evaluate/objects/class.js";
import { hintsOf, isFrozen, UNKNOWN_DATA } from "../evaluate/unknown.js";
import { importedValue } from "../modules/imports.js";
import type { RunningModule } from "../modules/running-module.js";
import { cached } from "../modules/source-module.js";
import { starBinds } from "../modules/star-imports.js";
import { mayYieldToSubmodule } from "../modules/submodules.js";
import type { Statement } from "../syntax/ast.js";
import { unlessAltered } from "./altered-objects.js";
import { parameterValue, someMemberOf } from "./annotations.js";
import type { BindingIndex } from "./binding-index.js";
import { effectOn } from "./effects.js";
import { hiddenBindingsOf } from "./hidden-bindings.js";
import { hintedValue } from "./hinted-values.js";
import { Inquiry, type Answers } from "./inquiry.js";
import { withChanges } from "./mutation.js";
import { both, chanceBefore, type Chance } from "./reachability.js";

/** What a name holds, and the statement that gave it that, if it is only one. */
export interface Resolved {
  readonly value: PyValue;
  readonly binder?: Statement | undefined;
  /** The name is known to be bound, whichever branches ran. */
  readonly isCertain?: boolean;
}

const UNRESOLVED: Resolved = { value: UNKNOWN };
/** Nothing binds the name in a module, unless a star import does that cannot be looked into. */
const UNSEEN: Resolved = { value: UNKNOWN_DATA };
/** More bindings than this that may all reach one place are not worth evaluating. */
const MAX_ALTERNATIVES = 8;

const exportInquiry = new Inquiry<Resolved>({
  maxDepth: 200,
  tooDeep: UNRESOLVED,
  // The statement may have been running, and its result is then known later.
  isFleeting: ({ value }) => value === UNKNOWN,
});

/** A module, class or function that is not run. A name in it holds what the bindings that reach its use give. */
export class StaticScope {
  readonly className: string | undefined;
  private ownClass: PyClass | undefined;
  private readonly exports: Answers<Resolved> = new Map();
  private readonly steady = new Map<string, boolean>();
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

  private get index(): BindingIndex {
    return this.module.source.bindingsOf(this.owner);
  }

  names(): string[] {
    const { index } = this;
    const isBound = (name: string): boolean =>
      index.bindersOf(name).some((binder) => !this.onlyDeclares(binder));
    return [...index.possibleNames].filter(isBound).map((name) => mangle(name, this.className));
  }

  /** What a name holds once the module or class body has run. */
  exported(mangledName: string, throughStars = true): PyValue | undefined {
    const found = this.exportOf(mangledName, throughStars);
    return found === UNSEEN ? undefined : found?.value;
  }

  /** Whether a name is bound once the module has run. */
  chanceOfExport(name: string, throughStars = true): Chance | "unseen" {
    const found = this.exportOf(name, throughStars);
    if (found === UNSEEN) return "unseen";
    return !found ? "never" : found.isCertain ? "always" : "maybe";
  }

  /** Whether an exported name holds one and the same from its first binding on. */
  isSteady(name: string): boolean {
    return cached(this.steady, name, () => {
      const found = this.exportOf(name, true);
      if (!found) return true;
      // A cycle that asks again brings back nothing new.
      this.steady.set(name, true);
      const isChange = (statement: Statement) =>
        statement !== found.binder && effectOn(name, statement) !== "reads";
      if (!isFrozen(found.value) && this.module.source.statementsMentioning(name).some(isChange))
        return false;
      return this.bindsOnly(name, found);
    });
  }

  private exportOf(mangledName: string, throughStars: boolean): Resolved | undefined {
    const prefix = mangle("__x", this.className).slice(0, -3);
    const name = mangledName.startsWith(`${prefix}__`) ? mangledName.slice(prefix.length) : mangledName;
    if (this.index.candidatesFor(name).length === 0 && (!throughStars || this.index.starImports.length === 0))
      return undefined;
    return exportInquiry.ask(this.exports, name, () => this.findExport(name));
  }

  private findExport(name: string): Resolved | undefined {
    const { cycles } = exportInquiry;
    const resolved = this.resolve(name, undefined);
    if (!resolved || resolved === UNSEEN) return resolved;
    // Which binding a cycle of imports brings back depends on where the program starts.
    if (exportInquiry.cycles > cycles && !this.bindsOnly(name, resolved)) return UNRESOLVED;
    const value = isFrozen(resolved.value)
      ? unlessAltered(resolved.value, name, this.module.source)
      : withChanges(name, resolved, this, undefined);
    return { ...resolved, value };
  }

  private bindsOnly(name: string, { value, binder: last }: Resolved): boolean {
    return this.index.bindersAndStarsOf(name).every((binder) => {
      if (binder === last) return true;
      const chance = this.chanceOf(name, binder, undefined);
      return chance === "never" || chance === "unseen" || this.gives(binder, name, value);
    });
  }

  private gives(binder: Statement, name: string, value: PyValue): boolean {
    return eitherOf([value, this.valueFrom(binder, name)], new Evaluation(this.module, binder)) === value;
  }

  /** Many star imports may pass on one and the same thing. */
  private repeats(name: string, binder: Statement, other: Statement | undefined): boolean {
    const value = binder.keyword === "from" && other?.keyword === "from" && this.valueFrom(other, name);
    return value && isFrozen(value) && this.gives(binder, name, value);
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
    if (hidden.maySpell(name, this.owner)) return UNRESOLVED;
    const binders = this.index.bindersAndStarsOf(name);
    const initial = this.owner?.keyword === "def" ? parameterValue(name, this.owner, this.module) : undefined;
    if (binders.length === 0 && !initial) return undefined;
    if (source.declares(this.owner ? "nonlocal" : "global", name)) return UNRESOLVED;
    if (this.owner && source.declares("global", name)) return UNRESOLVED;

    const reaching: Statement[] = [];
    let certain: Statement | undefined;
    let unseenStar = false;
    let next = at && !deferred ? countStartingBefore(binders, at.start) : binders.length;
    for (let binder; !certain && (binder = binders[--next]);) {
      const isLater = at !== undefined && binder.start >= at.start;
      const chance = this.chanceOf(name, binder, isLater ? undefined : at);
      if (chance === "unseen") unseenStar = true;
      else if (chance !== "never" && !this.repeats(name, binder, reaching.at(-1))) reaching.push(binder);
      if (chance === "always" && !isLater) certain = binder;
      if (reaching.length > MAX_ALTERNATIVES) return UNRESOLVED;
    }
    if (at && this.isReboundInLoop(binders, at, certain)) return UNRESOLVED;

    const values = [
      ...reaching.map((binder) => this.valueFrom(binder, name)),
      ...(initial && !certain ? [initial] : []),
    ];
    const [value] = values;
    if (!value && unseenStar && !at) return UNSEEN;
    if (!value) return this.owner?.keyword === "def" ? UNRESOLVED : undefined;
    // A class body falls back on the scope around it, where a module or function would raise.
    if (!certain && this.owner?.keyword === "class") return UNRESOLVED;
    if (!certain && !this.owner && this.hasFallback(name, reaching, at)) return UNRESOLVED;
    // `from local_settings import *` is how constants are overridden.
    const isOverridden = unseenStar || hidden.mayRunBetween(this.owner, certain, deferred ? undefined : at);
    if (isOverridden && value.kind !== "object" && hintsOf(value).name === undefined) return UNRESOLVED;
    if (!this.owner && mayYieldToSubmodule(name, value, certain, source)) return UNRESOLVED;
    const isCertain = certain !== undefined;
    if (values.length === 1) return { value, binder: reaching[0], isCertain };
    return { value: this.merge(values, at ?? binders[0]), isCertain };
  }

  /** The last binding of a name, also one that never runs, as under `if TYPE_CHECKING:`. */
  declared(name: string): PyValue | undefined {
    const binders = this.index.bindersOf(name);
    return binders.length === 1 && binders[0] ? this.valueFrom(binders[0], name) : undefined;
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

  private onlyDeclares(binder: Statement): boolean {
    if (binder.keyword !== "simple" || this.module.source.isStub) return false;
    return binder.syntax.kind === "annotate" && !binder.syntax.value;
  }

  private chanceOf(name: string, binder: Statement, at: Statement | undefined): Chance | "unseen" {
    if (this.onlyDeclares(binder)) return "never";
    const chance = chanceBefore(binder, at, this.module);
    if (binder.name !== undefined || chance === "never") return chance;
    const { syntax } = binder;
    if (syntax.kind === "from" && syntax.names === "*") {
      const binds = starBinds(name, syntax, this.module);
      return binds === "unseen" ? binds : both(chance, binds);
    }
    // The target of a loop or handler is certain only inside it.
    return binder.body.length > 0 && !(at && encloses(binder, at)) ? "maybe" : chance;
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

  private valueFrom(binder: Statement, name: string): PyValue {
    const { module } = this;
    const key = mangle(name, this.className);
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
}
