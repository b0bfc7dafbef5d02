import type { Attribute, EnumModel, Member } from "./enum-model.js";
import type { Span, TextEdit } from "./source.js";
import type { Subject } from "./subject.js";
import type { Change } from "./writer.js";

/** A piece of code, outside a declaration's own names, that stands for an enum or for some of its members. */
export interface Reference {
  /** The name, or the whole expression if it is computed. */
  readonly span: Span;
  readonly subject: Subject;
  /** The member that the text names, which may be an alias. Undefined for `Perm(6)` or `MARS.BIZARRO`. */
  readonly named?: Member | undefined;
  /** The property that led to the subject. */
  readonly through?: Attribute | undefined;
  /** The largest flag expression that it is a part of. */
  readonly within?: Reference | undefined;
}

/** Text to insert. In `snippet`, which is in the editors' common syntax, lines are indented with tabs. */
export interface Template {
  readonly label: string;
  readonly detail: string;
  readonly snippet: string;
}

/** What can be written at the cursor. `span` is the word that a completion replaces. */
export type CompletionSite = { readonly span: Span } & (
  | /** After a dot. In a pattern, `handled` has the members that other cases match. */
    {
      readonly kind: "attribute";
      readonly subject: Subject;
      readonly handled?: ReadonlySet<string> | undefined;
    }
    /** Inside `Color["`. `quote` is empty when the cursor is inside the quotes already. */
  | { readonly kind: "name"; readonly model: EnumModel; readonly quote: string }
  /** Inside `Color(`. `quote` is the quote that the cursor is inside, or empty. */
  | { readonly kind: "value"; readonly model: EnumModel; readonly quote: string }
  /** Where a member is expected. `qualifier` is how this file names the enum. */
  | {
      readonly kind: "expected";
      readonly model: EnumModel;
      readonly qualifier: string;
      /** What makes the qualifier available, if the file does not import it yet. */
      readonly imports?: readonly TextEdit[];
      readonly handled?: ReadonlySet<string> | undefined;
    }
  /** Where a new member can start, in the enum's body. */
  | { readonly kind: "new-member"; readonly model: EnumModel; readonly hooks: readonly Template[] }
  /** After `NAME =` in the enum's body. */
  | { readonly kind: "new-value"; readonly model: EnumModel; readonly name: string }
);

/** A statement that branches on the members of one enum. */
export interface MatchSite {
  readonly model: EnumModel;
  /** The canonical names of the members that some case always matches. */
  readonly handled: ReadonlySet<string>;
  addCases(members: readonly Member[]): Change | undefined;
}

/** A place where a member's name is written. */
export interface Mention {
  readonly span: Span;
  /** The enum whose member it names. Undefined if that cannot be told. */
  readonly model: EnumModel | undefined;
  /** It is read from a member, as in `self.RED`, and not from the class. */
  readonly isOnMember?: boolean;
}

/**
 * The questions that editor features ask a front end about one file, on its newest targeted version. Declarations
 * are found through the model. A front end gives undefined where the editor's own support has the answer.
 */
export interface Navigator {
  /** The enums that may be declared around the offset, outermost first, where finding all the file's is slow. */
  enumsAround?(offset: number): readonly EnumModel[];
  /** Likewise, those that may have a member written in the span. */
  enumsNear?(span: Span): readonly EnumModel[];
  referenceAt(offset: number): Reference | undefined;
  /** Works on a line that is still a syntax error. */
  completionAt(offset: number): CompletionSite | undefined;
  /** The docstring or comment of a member, as plain text. The enum may be another file's. */
  documentationOf?(model: EnumModel, member: Member): string | undefined;
  matchAt?(offset: number): MatchSite | undefined;
  /** Leaves out what certainly names no member. Without this method, members are not renamed. */
  mentionsOf?(name: string): readonly Mention[];
  /** Whether a member of this name can be written after a dot. */
  isIdentifier(name: string): boolean;
}
