import type { Span } from "../../model/source.js";
import { UNKNOWN, type PyValue } from "../data/value.js";
import type { RunningModule } from "../modules/running-module.js";
import { readName } from "../scopes/read-name.js";
import type { StaticScope } from "../scopes/static-scope.js";
import type { Expression, Statement } from "../syntax/ast.js";
import { ownerOf } from "../syntax/walk.js";
import type { Evaluation } from "./evaluation.js";
import { mangle, Variables, type Namespace, type Origin } from "./namespace.js";
import type { PyClass } from "./objects/class.js";
import { settled } from "./unknown.js";

/** A `root` holds what one statement of a static scope binds; the others are Python's own scopes. */
export type FrameKind = "root" | "class" | "function" | "comprehension";

/** The variables of running code. Names that no frame has are resolved in the static scope around the root. */
export class Frame {
  /** The class that this body made, for `super()`. */
  definedClass: PyClass | undefined;
  /** A function's first argument, for `super()`. */
  receiver: PyValue | undefined;
  /** What a generator has yielded. */
  yielded: PyValue[] | undefined;

  private constructor(
    readonly kind: FrameKind,
    readonly evaluation: Evaluation,
    public variables: Namespace,
    readonly parent: Frame | undefined,
    readonly scope: StaticScope,
    /** The statement that is running. */
    public statement: Statement,
    readonly className: string | undefined,
  ) {}

  static root(
    evaluation: Evaluation,
    scope: StaticScope,
    statement: Statement,
    variables = new Variables(),
  ): Frame {
    return new Frame("root", evaluation, variables, undefined, scope, statement, scope.className);
  }

  get module(): RunningModule {
    return this.scope.module;
  }

  enter(
    kind: FrameKind,
    evaluation: Evaluation,
    variables: Namespace = new Variables(),
    className = this.className,
  ): Frame {
    return new Frame(kind, evaluation, variables, this, this.scope, this.statement, className);
  }

  mangle(name: string): string {
    return mangle(name, this.className);
  }

  origin(name: Span | undefined, value?: Expression): Origin {
    return { module: this.module, statement: this.statement, name, value };
  }

  lookup(name: string): PyValue {
    const skipsFunctions = this.isClassVariable(name);
    const own = skipsFunctions ? this.variables.get(this.mangle(name)) : this.running(name);
    if (own) return own;
    const value = this.fromStaticScope(name, this, skipsFunctions);
    this.evaluation.reads.set(name, value);
    return value;
  }

  /** A variable of this frame or one around it. */
  running(name: string, reader: Frame = this): PyValue | undefined {
    const visible = this === reader || this.kind === "function" || this.kind === "comprehension";
    const value = visible ? this.variables.get(this.mangle(name)) : undefined;
    if (!value) return this.parent?.running(name, reader);
    if (this.kind === "function" && this.module.source.declares("nonlocal", name)) return UNKNOWN;
    return this.evaluation === reader.evaluation ? value : settled(value);
  }

  /** Where `:=` binds. */
  get outsideComprehensions(): Frame {
    return this.kind === "comprehension" && this.parent ? this.parent.outsideComprehensions : this;
  }

  /** The class around the running method. */
  enclosingClass(): PyClass | undefined {
    if (this.kind === "class") return this.definedClass;
    return this.parent ? this.parent.enclosingClass() : this.scope.definedClass;
  }

  /** Until a class body has bound a name of its own, it reads the module's, not that of a function around it. */
  private isClassVariable(name: string): boolean {
    const owner = this.kind === "class" || this.kind === "root" ? ownerOf(this.statement) : undefined;
    if (!owner?.parent || owner.keyword !== "class") return false;
    const { source } = this.module;
    return source.bindingsOf(owner).bindersOf(name).length > 0 && !source.declares("nonlocal", name);
  }

  private fromStaticScope(name: string, reader: Frame, skipsFunctions: boolean, deferred = false): PyValue {
    const { parent, scope, statement } = this;
    if (parent)
      return parent.fromStaticScope(name, reader, skipsFunctions, deferred || this.kind === "function");
    return readName(
      name,
      { scope, at: statement, nested: this !== reader, deferred, skipsFunctions },
      reader,
    );
  }
}
