import type { Decorator, Entry, EnumModel } from "./enum-model.js";
import type { PairWriter } from "./pair-writer.js";
import type { Span, TextEdit } from "./source.js";

/** Edits that are known to be possible, and are printed on demand. They include the imports that they need. */
export type Change = () => readonly TextEdit[];

export type NewValue =
  /** Printed in the style of the value it replaces: base, width, case, `1 << n`. */
  | { readonly kind: "integer"; readonly value: bigint }
  /** Printed in the quotes of the value it replaces. */
  | { readonly kind: "string"; readonly text: string }
  /** Earlier members of the same enum: one is an alias, several are joined with `|`. */
  | { readonly kind: "members"; readonly names: readonly string[] }
  | { readonly kind: "auto" };

/**
 * Prints edits in one language, for one file, in that file's quotes, indentation and line ends, and for all its
 * targeted versions. A method gives undefined where the edit cannot be written there. Deciding that must be cheap,
 * as it is done for every finding.
 */
export interface Writer {
  readonly pairs: PairWriter;
  /** Only Python has one. */
  readonly classes: ClassWriter | undefined;

  /** Replaces the entry's value, or gives it one where the source shows none. */
  setValue(model: EnumModel, entry: Entry, value: NewValue): Change | undefined;
  /** Renames this one binding, and none of its uses. */
  rename(model: EnumModel, entry: Entry, name: string): Change | undefined;
  /** Removes the entry with its separator, and its line if nothing else is on it. Comments stay. */
  remove(model: EnumModel, entry: Entry): Change | undefined;

  /**
   * Adds `enumlens: ignore[rule]` to the line that holds the offset, joining a suppression that is already there.
   * At an enum's `nameSpan.start`, it silences the whole enum.
   */
  suppressLine(rule: string, offset: number): Change | undefined;
  suppressFile(rule: string): Change;
}

export interface OneItemTuple {
  readonly comma: Span;
  /** Written without parentheses. */
  readonly isBare: boolean;
  /** Leaves only the item. */
  readonly unwrap: Change;
}

/** Edits of Python's own syntax. Library names are qualified, as `enum.unique`, and imported when needed. */
export interface ClassWriter {
  /** Puts the entry's value in `member(...)` or `nonmember(...)`, or decorates a `def` or `class` with it. */
  wrap(model: EnumModel, entry: Entry, wrapper: "member" | "nonmember"): Change | undefined;
  /** Turns `RED: 1` into `RED = 1`. */
  assignAnnotation(entry: Entry): Change | undefined;
  /** Defined if the entry's value is written as a tuple of one item. */
  oneItemTuple(entry: Entry): OneItemTuple | undefined;
  /** Writes the names into a string, list or tuple such as `_order_`, in the form that it has. */
  setNames(entry: Entry, names: readonly string[]): Change | undefined;
  /** Turns the call of `__new__` in the statement at this place into `object.__new__(cls)`. */
  replaceSuperNew(near: Span): Change | undefined;

  moveBeforeMembers(model: EnumModel, entry: Entry): Change | undefined;
  /** Turns `limit = 5` in the body into `Color.limit = 5` below the class. */
  moveBelowClass(model: EnumModel, entry: Entry): Change | undefined;
  /** Adds a statement after the entry, or else at the end of the body. A leading tab is one level of indentation. */
  addStatement(model: EnumModel, lines: readonly string[], after?: Entry): Change | undefined;

  /** Each base is an index into `model.bases`, or a library name. Keywords stay. */
  setBases(model: EnumModel, bases: readonly (number | string)[]): Change | undefined;
  /** Removes a keyword argument from the class header or the assigned call that holds the offset. */
  removeKeyword(offset: number, keyword: string): Change | undefined;
  addDecorator(model: EnumModel, name: string): Change | undefined;
  removeDecorator(decorator: Decorator): Change;

  /** Rewrites `Color = Enum("Color", "RED GREEN")` as a class with the same members. */
  toClass(model: EnumModel): Change | undefined;
  /** Rewrites every `StrEnum` class of the file as `(str, Enum)`, with the same values and the same `str()`. */
  backportStrEnum(): Change | undefined;
}
