import { memoize } from "../../model/attachment.js";
import type { Span } from "../../model/source.js";
import { WHOLE_FILE } from "../edits/baseline.js";
import type { PythonFile } from "../resolver.js";
import type { Expression, Statement } from "../syntax/ast.js";
import { endOfWord } from "../syntax/characters.js";
import { boundNames, childrenOf, expressionsOf, leavesOfTarget, ownerOf } from "../syntax/walk.js";
import { WordSearch } from "../syntax/word-search.js";
import { ImportedPath } from "./imported-path.js";

/** A statement worth parsing, and the offsets of the names in it that may stand for an enum or a member. */
export interface Candidate {
  readonly statement: Statement;
  readonly leads: { has(offset: number): boolean };
}

type Meaning = "enum" | ImportedPath;

const PLAIN_HEADER = /^(?:class|def) \w+\([\w\s,:]*\)(?: -> \w+)?:$/;
/** Most lines of most enums, with no room for a use. */
const PLAIN_MEMBER = /\w+ = (?:auto\(\)|\d\w*|"[^"\\]*"|'[^'\\]*')/y;
const CLOSERS_ONLY = /^[\s)]*$/;
/** Given an enum or a member, these built-in functions give one back, or several. */
const PASSES_MEMBERS_ON = new Set("type list tuple sorted reversed iter next min max getattr".split(" "));
const UNSEARCHED = new Set(["string", "import", "from", "else", "try", "finally"]);

/** Visits the statements of a block and of the blocks in it, but not the bodies of functions. */
function forEachInScope(body: readonly Statement[], visit: (statement: Statement) => void): void {
  for (const statement of body) {
    if (statement.decorators.length > 0) forEachInScope(statement.decorators, visit);
    visit(statement);
    if (statement.body.length > 0 && statement.keyword !== "def") forEachInScope(statement.body, visit);
  }
}

/** `Shade = Enum("Color", ...)` is known by the name that it is assigned to. */
function namesGivenBy(statement: Statement): string[] {
  return statement.name === undefined
    ? boundNames(statement.syntax).map(({ name }) => name)
    : [statement.name];
}

class CandidateFinder {
  readonly candidates: Candidate[] = [];
  private readonly words: WordSearch<Meaning>;
  private readonly enumClasses = new Set<Statement | undefined>();
  private readonly matches = new Set<Statement | undefined>();
  private current: Statement | undefined;
  private leads: number[] = [];

  constructor(private readonly file: PythonFile) {
    this.words = new WordSearch(file.outline.text);
    const declarations = file.resolvers.flatMap((resolver) =>
      resolver.enums().map((model) => model.nameSpan.start),
    );
    for (const offset of new Set(declarations)) {
      const statement = file.outline.statementAt(offset);
      if (!statement) continue;
      if (statement.keyword === "class") this.enumClasses.add(statement);
      for (const name of namesGivenBy(statement)) this.words.set(name, "enum");
    }
    if (file.focus !== WHOLE_FILE) this.addEnumsOutOfFocus();
    this.searchScope(file.outline.body, []);
  }

  /** They are not built, so each statement that may declare one counts. */
  private addEnumsOutOfFocus(): void {
    for (const statement of this.file.enumStatements()) {
      if (this.file.focus.covers(statement.start)) continue;
      if (statement.name === undefined && ownerOf(statement)?.keyword === "def") continue;
      for (const name of namesGivenBy(statement)) this.words.set(name, "enum");
    }
  }

  /** Functions come last, as they may use names that are bound below them. */
  private searchScope(body: readonly Statement[], parameters: readonly string[]): void {
    this.words.inScope(() => {
      for (const name of parameters) this.words.set(name, "enum");
      const functions: [Statement, readonly string[]][] = [];
      forEachInScope(body, (statement) => {
        if (statement.keyword === "def" && !this.file.focus.covers(statement.start)) return;
        if (statement.keyword === "import" || statement.keyword === "from") this.addImports(statement);
        this.searchStatement(statement);
        if (statement.keyword === "def") functions.push([statement, this.parametersOfInterest(statement)]);
      });
      for (const [statement, names] of functions) this.searchScope(statement.body, names);
    });
  }

  private addImports(statement: Statement): void {
    const { syntax } = statement;
    const probe = (names: readonly string[]) => this.file.newest.probe(names, statement);
    const isStar = syntax.kind === "from" && syntax.names === "*";
    for (const name of isStar
      ? this.file.newest.starNames()
      : boundNames(syntax).map((bound) => bound.name)) {
      if (this.words.get(name) !== "enum")
        this.words.set(name, new ImportedPath(this.file.outline.text, probe, [name]));
    }
  }

  private readonly onWord = (meaning: Meaning, start: number): void => {
    if (meaning === "enum") {
      this.leads.push(start);
      return;
    }
    const reached = meaning.follow(start);
    if (reached?.path.verdict === "enum") this.leads.push(reached.start);
    else if (reached && this.current) this.addAliases(this.current, reached.path, reached.start);
  };

  /** `short = package.module` and `class Child(module.Parent)` give further ways into a namespace. */
  private addAliases(statement: Statement, path: ImportedPath, lastName: number): void {
    const { text } = this.file.outline;
    const endsThere = CLOSERS_ONLY.test(text.slice(endOfWord(text, lastName), statement.headerEnd));
    const isAlias =
      statement.keyword === "class" || (endsThere && ["assign", "annotate"].includes(statement.syntax.kind));
    if (!isAlias) return;
    for (const name of namesGivenBy(statement))
      if (this.words.get(name) === undefined) this.words.set(name, path);
  }

  private searchStatement(statement: Statement): void {
    if (this.leads.length > 0) this.leads = [];
    if (this.words.isEmpty || (statement.keyword !== "simple" && UNSEARCHED.has(statement.keyword))) return;
    PLAIN_MEMBER.lastIndex = statement.start;
    if (PLAIN_MEMBER.test(this.file.outline.text) && PLAIN_MEMBER.lastIndex === statement.end) return;
    this.current = statement;
    this.words.search(statement.start, statement.headerEnd, this.onWord);
    // A `case` may compare a member with a plain value, and name no enum itself.
    const isCase = statement.keyword === "case" && this.matches.has(statement.parent);
    if (this.leads.length === 0 && !isCase) return;
    if (statement.keyword === "match") this.matches.add(statement);
    if (this.declaresOnly(statement)) return;
    const leads = new Set(this.leads);
    if (this.file.focus.covers(statement.start)) this.candidates.push({ statement, leads });
    this.addVariables(statement, leads);
  }

  /** A header such as `class Color(Enum):` or `def mix(color: Color):` names enums, but has no room for a use of one. */
  private declaresOnly(statement: Statement): boolean {
    return (
      statement.name !== undefined &&
      PLAIN_HEADER.test(this.file.outline.text.slice(statement.start, statement.headerEnd))
    );
  }

  /** Adds the variables that the statement binds to what may be an enum or a member. */
  private addVariables(statement: Statement, leads: ReadonlySet<number>): void {
    const { syntax } = statement;
    const add = (target: Expression): void => {
      for (const leaf of leavesOfTarget(target)) if (leaf.kind === "name") this.words.set(leaf.name, "enum");
    };
    if (syntax.kind === "assign" && mayBeEnum(syntax.value, leads)) syntax.targets.forEach(add);
    if (syntax.kind === "for" && mayBeEnum(syntax.iterable, leads)) add(syntax.target);
    if (
      syntax.kind === "annotate" &&
      (this.holdsLead(syntax.annotation) || (syntax.value && mayBeEnum(syntax.value, leads)))
    )
      add(syntax.target);
    if (!this.file.outline.text.slice(statement.start, statement.headerEnd).includes(":=")) return;
    const addWalruses = (expression: Expression): void => {
      if (expression.kind === "walrus" && mayBeEnum(expression.value, leads))
        this.words.set(expression.target.name, "enum");
      childrenOf(expression).forEach(addWalruses);
    };
    expressionsOf(syntax).forEach(addWalruses);
  }

  private holdsLead(span: Span | undefined): boolean {
    return span !== undefined && this.leads.some((lead) => span.start <= lead && lead < span.end);
  }

  /** Those that are annotated with an enum, and the `self` or `cls` of an enum's method. */
  private parametersOfInterest(statement: Statement): readonly string[] {
    const isMethod = this.enumClasses.size > 0 && this.enumClasses.has(ownerOf(statement));
    if ((!isMethod && this.leads.length === 0) || statement.syntax.kind !== "def") return [];
    return statement.syntax.parameters
      .filter((parameter, index) => (isMethod && index === 0) || this.holdsLead(parameter.annotation))
      .map((parameter) => parameter.name.name);
  }
}

function mayBeEnum(expression: Expression, leads: ReadonlySet<number>): boolean {
  switch (expression.kind) {
    case "name":
      return leads.has(expression.start);
    case "attribute":
      return leads.has(expression.name.start) || mayBeEnum(expression.object, leads);
    case "call": {
      const { callee, args } = expression;
      const followsArgument =
        callee.kind === "attribute"
          ? callee.name.name === "__new__"
          : callee.kind === "name" && PASSES_MEMBERS_ON.has(callee.name);
      return mayBeEnum((followsArgument ? args[0]?.value : undefined) ?? callee, leads);
    }
    case "subscript":
      return mayBeEnum(expression.object, leads);
    case "group":
    case "unary":
    case "binary":
    case "logical":
    case "conditional":
    case "tuple":
    case "list":
      return childrenOf(expression).some((inner) => mayBeEnum(inner, leads));
    default:
      return false;
  }
}

/** The statements that may use an enum on any targeted version, found by their text. */
export const findCandidates = memoize(
  (file: PythonFile): readonly Candidate[] => new CandidateFinder(file).candidates,
);
