import { cached } from "../modules/source-module.js";
import { allMatches } from "../modules/words.js";
import { earlyExitsIn } from "../scopes/early-exits.js";
import type { Outline, Statement } from "../syntax/ast.js";

const ASKS_FOR_NAME = /\b(?:hasattr|getattr|dir)\s*\(|__members__|_(?:value2)?member_(?:map|names)_/;
/** In a statement that is no condition, `getattr` and `dir` are mostly there for their result. */
const ASKS_IN_PASSING = /\bhasattr\s*\(|__members__|_(?:value2)?member_(?:map|names)_/;
/** `9 in Color`, `for each in Color`, `len(Color)` and the like, with the name of what is looked through. */
const LOOKS_THROUGH = /(?:\bin\s+|\b(?:len|list|set|tuple)\(\s*)(?:\w+\.)*(\w+)\b(?![.([])/g;
const LOOP_TARGETS = /\bfor\b[\w\s,()]*?\bin\b/g;
const CONDITIONS = new Set(["if", "elif", "while"]);
const ANY_ENUM = "";

/** What a condition asks about: the names of what it looks through, and `ANY_ENUM` if it asks for an attribute. */
function subjectsOf(condition: string, asks: RegExp): string[] {
  const subjects = allMatches(condition, LOOKS_THROUGH).map(([, name = ""]) => name);
  return asks.test(condition) ? [ANY_ENUM, ...subjects] : subjects;
}

/** Finds the tests of whether an enum has some member, on which it depends that a statement runs. */
export class ExistenceTests {
  /** For each block, where the first statement ends that leaves it after such a test, by what it asks about. */
  private readonly exits = new Map<Statement | undefined, Map<string, number>>();
  private readonly ownSubjects = new Map<Statement, ReadonlySet<string>>();

  constructor(private readonly outline: Outline) {}

  /** `names` are those by which the enum may be known there. The fallback for a missing name counts too. */
  guard(at: Statement, names: readonly string[]): boolean {
    const wanted = [ANY_ENUM, ...names];
    const asks = (clause: Statement): boolean => wanted.some((name) => this.subjectsIn(clause).has(name));
    if (asks(at)) return true;
    for (let inner: Statement | undefined = at; inner; inner = inner.parent) {
      const { parent, start } = inner;
      const exits = this.exitsIn(parent);
      if (wanted.some((name) => (exits.get(name) ?? Infinity) <= start)) return true;
      if (parent?.keyword === "except" && /Attribute|Import|Key/.test(this.headerOf(parent))) return true;
      for (let clause = parent; clause; clause = clause.previousClause)
        if (CONDITIONS.has(clause.keyword) && asks(clause)) return true;
    }
    return false;
  }

  private subjectsIn(statement: Statement): ReadonlySet<string> {
    return cached(this.ownSubjects, statement, () => {
      const header = this.headerOf(statement);
      if (CONDITIONS.has(statement.keyword)) return new Set(subjectsOf(header, ASKS_FOR_NAME));
      const subjects = subjectsOf(header.replace(LOOP_TARGETS, ""), ASKS_IN_PASSING);
      return new Set(
        /\b(?:if|and|or)\b/.test(header) ? subjects : subjects.filter((name) => name === ANY_ENUM),
      );
    });
  }

  private exitsIn(owner: Statement | undefined): ReadonlyMap<string, number> {
    return cached(this.exits, owner, () => {
      const exits = new Map<string, number>();
      for (const exit of earlyExitsIn(owner?.body ?? this.outline.body, this.outline.text))
        for (const subject of this.subjectsIn(exit)) if (!exits.has(subject)) exits.set(subject, exit.end);
      return exits;
    });
  }

  private headerOf(statement: Statement): string {
    return this.outline.text.slice(statement.start, statement.headerEnd);
  }
}
