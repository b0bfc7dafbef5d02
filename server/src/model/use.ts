import type { EnumModel } from "./enum-model.js";
import type { Span } from "./source.js";
import type { Subject } from "./subject.js";

/** An enum, or one of its members. */
export type EnumSubject = Exclude<Subject, { kind: "value" }>;

export interface Operand<Known extends Subject | undefined = Subject | undefined> {
  readonly span: Span;
  readonly subject: Known;
  /** It binds so tightly that `.value` can follow it without parentheses. */
  readonly isPrimary: boolean;
}

interface Occurrence {
  /** The whole expression. */
  readonly span: Span;
  /**
   * Whether code expects this exception, guards against it, or has changed the enum; without an exception, only the
   * last. Absent means no. Ask just before reporting: it can read many files.
   */
  readonly excuses?: (exception?: string) => boolean;
}

interface Naming extends Occurrence {
  readonly name: string;
  /** Without quotes, where the name is written in a string. */
  readonly nameSpan: Span;
}

/** `Color.RED`, `member.value`, `Color.RED = 1`. */
export interface AttributeUse extends Naming {
  readonly kind: "attribute";
  readonly owner: EnumSubject;
  readonly access: "read" | "write" | "delete";
}

/** `Color["RED"]`. */
export interface NameLookup extends Naming {
  readonly kind: "name-lookup";
  readonly model: EnumModel;
  /** From the opening bracket to the closing one. */
  readonly argumentsSpan: Span;
}

/** Any other spelling of a member's name, which a rename must follow: `B = A` in the body, `getattr(Color, "RED")`. */
export interface Mention extends Naming {
  readonly kind: "mention";
  readonly model: EnumModel;
}

/** `Color(1)`, or `Color[1]`, where anything but a written-out name stands in the brackets. */
export interface ValueLookup extends Occurrence {
  readonly kind: "value-lookup";
  readonly model: EnumModel;
  readonly argument: Operand;
  readonly inBrackets: boolean;
  /** From the opening bracket or parenthesis to the closing one. */
  readonly argumentsSpan: Span;
}

/** Arithmetic, a bit operation or one link of a comparison, with an enum or a member on at least one side. */
export interface Operation extends Occurrence {
  readonly kind: "operation";
  /** As written: `|`, `<`, `==`, `is not`, `in`. A `case` with a value is `case`. */
  readonly operator: string;
  /** Undefined for a unary operator. */
  readonly left: Operand | undefined;
  readonly right: Operand;
  /** The items on the right of `in`, where they are written out. */
  readonly items?: readonly Operand[] | undefined;
  /** The author allows for a mismatch: an assertion shows it, or the member is tested for beside its value. */
  readonly isDeliberate: boolean;
  /** The result is assigned to the left side, as in `a |= b`. */
  readonly isAssignment?: boolean;
}

/** A member that is turned into text. */
export interface Formatting extends Occurrence {
  readonly kind: "formatting";
  readonly operand: Operand<EnumSubject>;
  /** `format` stands for f-strings, `format()` and `str.format`; `str` for `str()`, `!s` and `%s`. */
  readonly through: "format" | "str";
  /** What follows the colon of a field; undefined when it is computed. */
  readonly specification: string | undefined;
  /** The text is only for people to read, as that of an exception or a log is. */
  readonly isMessage: boolean;
  /** It stands in an assertion about that text. */
  readonly isDeliberate: boolean;
}

/** One place where a file uses an enum, its own or an imported one. */
export type Use = AttributeUse | NameLookup | Mention | ValueLookup | Operation | Formatting;

/** The enum in which a use looks up a name, and where that name is written. */
export function namingOf(use: Use): { model: EnumModel; name: string; span: Span } | undefined {
  if (!("nameSpan" in use)) return undefined;
  return {
    model: use.kind === "attribute" ? use.owner.model : use.model,
    name: use.name,
    span: use.nameSpan,
  };
}
