import { UNKNOWABLE, UNKNOWN, type PyValue } from "../data/value.js";
import { Auto } from "../enums/markers.js";
import type { Statement } from "../syntax/ast.js";
import { clausesFrom } from "./exceptions.js";
import type { Frame } from "./frame.js";
import type { Namespace, Origin } from "./namespace.js";
import { eitherOf } from "./nature.js";
import { forgetMentioned, mayLeave, skip } from "./skip.js";
import { runClassBody } from "./statements.js";
import { UNKNOWN_DATA } from "./unknown.js";

interface Tentative {
  readonly value: PyValue;
  readonly origin: Origin | undefined;
  readonly certain: boolean;
}

const isCount = (value: PyValue): boolean => value.kind === "int" || value instanceof Auto;

/** What one branch of a class body would bind, kept apart from the class. */
class Branch implements Namespace {
  readonly bound = new Map<string, Tentative>();
  /** The class may have raised on one of these bindings. */
  mayBeRefused = false;
  private holdsOnlyCounts = true;

  constructor(private readonly outer: Namespace) {}

  get(name: string): PyValue | undefined {
    const value = this.bound.get(name)?.value;
    // An enum would have replaced it with a number by now.
    return value instanceof Auto ? UNKNOWN_DATA : (value ?? this.outer.get(name));
  }

  set(name: string, value: PyValue | undefined, origin?: Origin): void {
    this.mayBeRefused ||= this.mayRefuse(name, value ?? UNKNOWN);
    this.bind(name, {
      value: value ?? UNKNOWN,
      origin,
      certain: value !== undefined && !this.bound.has(name),
    });
  }

  doubt(name: string, origin?: Origin, value: PyValue = UNKNOWN): void {
    this.bind(name, { value, origin, certain: false });
  }

  private bind(name: string, tentative: Tentative): void {
    this.bound.set(name, tentative);
    this.holdsOnlyCounts &&= isCount(tentative.value);
  }

  mayRefuse(name: string, value: PyValue): boolean {
    if (!this.outer.mayRefuse) return false;
    // The class has not seen this branch's own bindings, with which a name or an `auto()` may clash.
    const mayClash = this.bound.has(name) || (value instanceof Auto && !this.holdsOnlyCounts);
    return mayClash || this.outer.mayRefuse(name, value);
  }

  blur(): void {
    this.outer.blur?.();
  }

  recover(): void {
    // A branch that may not run makes no certain error.
  }
}

/** The ways through an `if` from the clause whose test is unknown, or through a `try`. */
function pathsThrough(first: Statement): (readonly Statement[])[] {
  const clauses = clausesFrom(first).filter((clause) => clause.keyword !== "finally");
  if (first.keyword !== "try") {
    return [...clauses.map((clause) => clause.body), ...(clauses.at(-1)?.keyword === "else" ? [] : [[]])];
  }
  const handlers = clauses.filter((clause) => clause.keyword === "except");
  return [
    clauses.flatMap((clause) => (clause.keyword === "except" ? [] : clause.body)),
    ...handlers.map((handler) => handler.body),
  ];
}

function runBranch(path: readonly Statement[], frame: Frame): Branch {
  const outer = frame.variables;
  const branch = new Branch(outer);
  frame.variables = branch;
  try {
    runClassBody(path, frame);
  } finally {
    frame.variables = outer;
  }
  return branch;
}

/** Binds what all branches bind, and doubts the rest. */
function merge(branches: readonly Branch[], isAtomic: boolean, { variables, evaluation }: Frame): void {
  const orderIn = (branch: Branch, names?: ReadonlySet<string>): string =>
    [...branch.bound.keys()].filter((name) => names?.has(name) ?? true).join();
  const haveSameNames = new Set(branches.map((branch) => orderIn(branch))).size === 1;
  const common = new Set<string>();
  for (const name of new Set(branches.flatMap((branch) => [...branch.bound.keys()]))) {
    const options = branches.flatMap((branch) => branch.bound.get(name) ?? []);
    const values = options.map((option) => option.value);
    const origin = options[0]?.origin && { ...options[0].origin, conditional: true };
    const isSameAuto = haveSameNames && values.every((value) => value instanceof Auto && !value.value);
    const value = isSameAuto
      ? values[0]
      : eitherOf(
          values.map((each) => (each instanceof Auto ? UNKNOWN_DATA : each)),
          evaluation,
        );
    if (isAtomic && options.length === branches.length && options.every((option) => option.certain)) {
      variables.set(name, value, origin);
      common.add(name);
    } else {
      variables.doubt(name, origin, value);
    }
  }
  if (new Set(branches.map((branch) => orderIn(branch, common))).size > 1) variables.blur?.();
}

/** Runs every branch of a class body's `if` or `try` that may be taken, and keeps what holds whichever is. */
export function runBranches(first: Statement, frame: Frame): void {
  if (clausesFrom(first).some((clause) => mayLeave(clause, frame))) throw UNKNOWABLE;
  const { evaluation } = frame;
  const { doubts } = evaluation;
  const isTry = first.keyword === "try";
  const [mainPath = [], ...otherPaths] = pathsThrough(first);
  const main = runBranch(mainPath, frame);
  const cannotRaise = isTry && evaluation.doubts === doubts && !main.mayBeRefused;
  const others = cannotRaise ? [] : otherPaths.map((path) => runBranch(path, frame));
  for (const statement of cannotRaise ? [] : [...mainPath, ...otherPaths.flat()]) {
    if (statement.name === undefined) forgetMentioned(statement, frame, "containers");
  }
  evaluation.tryDepth += Number(isTry);
  try {
    // A handler runs after any part of the body, which is all or nothing only if it is one statement.
    merge([main, ...others], !isTry || cannotRaise || first.body.length === 1, frame);
  } finally {
    evaluation.tryDepth -= Number(isTry);
  }
  for (const clause of clausesFrom(first)) if (clause.keyword === "finally") skip(clause, frame);
}
