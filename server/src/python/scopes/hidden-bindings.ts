import { memoize } from "../../model/attachment.js";
import { BINDING_MAGIC } from "../../model/names.js";
import { cached, type SourceModule } from "../modules/source-module.js";
import { offsetsOf } from "../modules/words.js";
import type { Statement } from "../syntax/ast.js";
import { ownerOf } from "../syntax/walk.js";

/**
 * Ways to a scope's table of names. `locals()` and `vars()` lead to the scope that they stand in, the rest to the module.
 * A lookbehind comes last, because one at the start would be tried at every character.
 */
const NAME_TABLE =
  /(?:(locals|vars)|globals)\(\)(?<=(?<![.\w])(?:locals|vars|globals)\(\))|exec\((?<![.\w]exec\()|sys\.modules(?:\[__name__\]|\.get\(__name__\))|setattr\(\s*sys\.modules|@(?:enum\.)?global_enum\b/g;
const ALWAYS_WRITES = /^(?:exec|setattr|@)/;
const READ_BEFORE =
  /(?:\bin|%|\*\*|\b(?:sorted|list|set|dict|len|dir|getattr|hasattr|format_map)\()\s*$|\b(?:eval|__import__)\(.*$/;
const READ_AFTER = /^(?:\.(?:get|items|keys|values|copy)\(|\[(?![^\n]*\]\s*=[^=]))/;
/** What stands before and after a name that is stored: as an attribute, a keyword, an index, an argument, a key or code. */
const STORES: readonly (readonly [before: RegExp, after: RegExp])[] = [
  [/(?:\.|\.update\((?:.*,)?\s*)$/s, /^\s*=[^=]/],
  [/\[["']$/, /^["']\]\s*=[^=]/],
  [/(?:\bsetattr\(.*,|\.setdefault\()\s*["']$/s, /^["']\s*,/],
  [/\.update\(.*["']$/s, /^["']\s*:/],
  [/(?<![.\w])exec\(/, /^/],
];
const MAGIC = new RegExp(String.raw`^[ \t]*${BINDING_MAGIC} *$`, "gm");
/** In characters: how much of a statement is looked at on either side of a word. */
const REACH = 120;

/** The statements that may bind any name of a scope without showing it, as `globals().update(...)` does. */
class HiddenBindings {
  /** Importers get another object than the module's own names, as after `sys.modules[__name__] = proxy`. */
  replacesModule = false;
  private readonly byOwner = new Map<Statement | undefined, Statement[]>();
  private readonly spelt = new Map<string, boolean>();

  constructor(private readonly source: SourceModule) {
    for (const { 0: written, 1: local, index } of source.matchesOf(NAME_TABLE)) {
      const statement = source.outline.statementAt(index);
      if (!statement || statement.keyword === "string") continue;
      const [before, after] = this.around(index, index + written.length, statement);
      if (!ALWAYS_WRITES.test(written) && (READ_BEFORE.test(before) || READ_AFTER.test(after))) continue;
      this.replacesModule ||= written === "sys.modules[__name__]" && /^(?:\.__class__)?\s*=[^=]/.test(after);
      const own = ownerOf(statement);
      const owners = local ? [own] : written === "exec(" ? [own, undefined] : [undefined];
      // A function's table is only a copy.
      for (const owner of new Set(owners))
        if (owner?.keyword !== "def") cached(this.byOwner, owner, () => []).push(statement);
    }
  }

  /** Whether a magic such as `%run` stands between a binding and its use, or the end of the notebook. */
  hasMagicBetween(binder: Statement | undefined, at: Statement | undefined): boolean {
    const isBetween = ({ index }: RegExpExecArray) =>
      index > (binder?.start ?? -1) && index < (at?.start ?? Infinity);
    return this.source.path.endsWith(".ipynb") && this.source.matchesOf(MAGIC).some(isBetween);
  }

  /** Whether one may run between a binding and its use, or the end of the scope. */
  mayRunBetween(
    owner: Statement | undefined,
    binder: Statement | undefined,
    at: Statement | undefined,
  ): boolean {
    const mayFollowBinder = (hidden: Statement): boolean =>
      ownerOf(hidden) !== owner || hidden.start > (binder?.start ?? -1);
    return (this.byOwner.get(owner) ?? []).some(
      (hidden) => hidden.start < (at?.start ?? Infinity) && mayFollowBinder(hidden),
    );
  }

  /** Whether the scope has one, and the file stores something under this very name, as `table["Color"] = ...` does. */
  maySpell(name: string, owner: Statement | undefined): boolean {
    if (!this.byOwner.has(owner)) return false;
    return cached(this.spelt, name, () =>
      this.source.statementsMentioning(name).some((statement) => this.stores(name, statement)),
    );
  }

  private stores(name: string, statement: Statement): boolean {
    return [...offsetsOf(name, this.source.headerOf(statement))].some((offset) => {
      const start = statement.start + offset;
      const [before, after] = this.around(start, start + name.length, statement);
      return STORES.some(([opening, closing]) => closing.test(after) && opening.test(before));
    });
  }

  private around(start: number, end: number, statement: Statement): [before: string, after: string] {
    const { text } = this.source;
    return [
      text.slice(Math.max(statement.start, start - REACH), start),
      text.slice(end, Math.min(statement.headerEnd, end + REACH)),
    ];
  }
}

export const hiddenBindingsOf = memoize((source: SourceModule) => new HiddenBindings(source));
