import type { PythonVersion } from "@enumlens/runtime/rules";
import type { EnumModel } from "../model/enum-model.js";
import type { Settings } from "../model/settings.js";
import type { SourceFile, Span } from "../model/source.js";
import type { Subject } from "../model/subject.js";
import type { Focus } from "./edits/baseline.js";
import type { SourceModule } from "./modules/source-module.js";
import type { Expression, Outline, PythonParser, Statement } from "./syntax/ast.js";

/**
 * What the evaluator can tell about one file on one version of Python. `at` is the statement that holds the
 * expression and may be a syntax error. Names bound by a lambda or comprehension around the expression are the
 * caller's to leave out. Undefined means unknown.
 */
export interface Resolver {
  readonly version: PythonVersion;
  enums(): readonly EnumModel[];
  /** Those that some statements declare, without building the others. */
  enumsOf(statements: readonly Statement[]): readonly EnumModel[];
  /** Follows imports, scopes and rebinding; knows `self`, `cls` and annotated parameters. */
  subjectOf(expression: Expression, at: Statement): Subject | undefined;
  /** Whether no code elsewhere can have changed what `subjectOf` finds. */
  isConstant(expression: Expression, at: Statement): boolean;
  /** Whether a name may hold something else in a lambda or comprehension than in its statement. */
  mayDifferInside(name: string, at: Statement, runsLater: boolean): boolean;
  /** The enum that an annotation names, quoted or not. With `optional`, also inside `Optional[...]` or `X | None`. */
  annotatedEnum(annotation: Expression, at: Statement, optional?: boolean): EnumModel | undefined;
  /** The library name that an expression refers to, however it was imported: `enum.auto`, `pytest.raises`, `builtins.str`. */
  qualifiedName(expression: Expression, at: Statement): string | undefined;
  /** The `def` that a callee refers to (a class gives its `__init__`), and whether its first parameter is bound. */
  functionOf(
    callee: Expression,
    at: Statement,
  ): { statement: Statement; resolver: Resolver; bound: boolean } | undefined;
  /**
   * What a dotted name at the top level of the file may be, found without building any enum: an enum or a member,
   * a module or class to look further into, or nothing of interest.
   */
  probe(dottedName: readonly string[], at: Statement): "enum" | "namespace" | undefined;
  /** The names that star imports bring in, of those that the file uses and that may lead to an enum. */
  starNames(): readonly string[];
  /** Whether the code around expects an exception here, or may never run on this version. */
  isExcused(at: Statement, part: Span, exception: string): boolean;
}

export interface PythonFile {
  readonly source: SourceFile;
  readonly settings: Settings;
  readonly module: SourceModule;
  readonly outline: Outline;
  readonly parser: PythonParser;
  /** One for each targeted version, oldest first. */
  readonly resolvers: readonly Resolver[];
  readonly newest: Resolver;
  /** The part in which enums and uses are looked for. */
  readonly focus: Focus;
  /** The statements that may declare an enum, outside the focus too. */
  enumStatements(): readonly Statement[];
  /** Notes that what is reported in a statement rests on code anywhere, so that each check must look at it. */
  unsettle(statement: Statement): void;
}
