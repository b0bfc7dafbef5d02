import { isOrderName, type Boundary, type PythonVersion, type Violation } from "@enumlens/runtime/rules";
import { memoize } from "./attachment.js";
import type { Place, Span } from "./source.js";

/** What is known of a value. Wherever a `Value` may be `undefined`, that means unknown. */
export interface Value {
  /** The type's name in its own language: `int`, `tuple`, `function`, `partial`, `type`, `number`. */
  readonly type: string;
  readonly repr: string | undefined;
  /** Two values that both have a key are equal exactly when the keys are. */
  readonly key: string | undefined;
  /** Set for integers and booleans. */
  readonly integer?: bigint;
  /** Set for strings. */
  readonly text?: string;
  /** Set for tuples and lists. */
  readonly items?: readonly (Value | undefined)[];
}

/** How the author wrote a value, which tells what they meant by it. */
export type Spelling =
  | "literal" // 1, -1, "a", (1, 2), [], lambda: 0
  | "auto" // auto(), or a name that is given no value
  | "member" // B = A
  | "combination" // an operation on at least one earlier member: A | B, A + 1
  | "constant" // a name from outside the enum: LIMIT, os.O_RDONLY, Other.A.value
  | "expression" // anything else: 1 << 3, f(2)
  | "generated"; // by a loop or a helper; the source does not show it

export interface EntrySource {
  /** The whole statement, property or list item, without a comment or separator after it. */
  readonly statement: Span;
  /** Without quotes, where the name is written in a string. */
  readonly name: Span;
  readonly value: Span | undefined;
  readonly annotation?: Span | undefined;
  /** `value` is not this name's alone (`A = B = 1`, `A, B = 1, 2`), or may be replaced (`{"A": 1, **more}`). */
  readonly shared?: boolean;
  /** It stands in a block inside the body, which another version of Python may skip. */
  readonly inBlock?: boolean;
}

/** One binding of a name in an enum's body. */
export interface Entry {
  /** As the enum holds it: private names are mangled. */
  readonly name: string;
  /** `rejected` raised a fault; `unknown` may or may not be a member. */
  readonly role: "member" | "attribute" | "hook" | "ignored" | "rejected" | "unknown";
  readonly form: "assignment" | "function" | "class" | "annotation";
  /** In the enum's own file. Undefined when the name is written nowhere. */
  readonly source: EntrySource | undefined;
  /** Where to point at it: its name, else the text that it was generated from, else the enum's name. */
  readonly span: Span;
  readonly spelling: Spelling;
  /** The earlier names of this body that its value mentions. */
  readonly references: readonly string[];
  /** What was assigned, before any data type or constructor saw it. */
  readonly assigned: Value | undefined;
  readonly wrapper?: "member" | "nonmember" | undefined;
  /** Bound in a branch that may not run. */
  readonly conditional?: boolean;
  /** What the value would be on unbounded integers, where 32-bit operators made it something else: `1 << 32`. */
  readonly unwrapped?: bigint | undefined;
}

export interface Member extends Entry {
  readonly role: "member";
  readonly value: Value | undefined;
  /** The earlier name that it is certainly bound to. */
  readonly aliasOf: string | undefined;
  /** Whether iterating the enum yields it; undefined when unknown. */
  readonly canonical: boolean | undefined;
}

/** A broken rule, placed in the source. */
export interface Fault {
  readonly violation: Violation;
  readonly span: Span;
  readonly entry?: Entry | undefined;
  /** The other line involved. */
  readonly related?: Place | undefined;
  /** The code around it expects the exception, or it may never run. It gets no error. */
  readonly excused: boolean;
  /** Nothing throws: JavaScript drops the key before the library sees it. */
  readonly silent?: boolean;
}

/** What a lookup or an accessor gives. `undefined` in its place means unknown. */
export type Outcome =
  | { readonly kind: "member"; readonly member: Member }
  | { readonly kind: "flags"; readonly bits: bigint; readonly name: string | undefined }
  | {
      readonly kind: "other";
      /** What stands where a member was promised, such as `undefined` or a number that no member has. */
      readonly stray?: string;
    }
  | {
      readonly kind: "raises";
      readonly exception: string;
      /** What a failed lookup on the enum sought. */
      readonly soughtValue?: Value | undefined;
      readonly soughtName?: string | undefined;
    };

/** A method, property or class attribute that the user's code defines, in the enum or in a base. */
export interface Attribute {
  readonly name: string;
  readonly kind: "method" | "property" | "data";
  /** The class that defines it. */
  readonly owner: string;
  readonly inherited: boolean;
  readonly place: Place | undefined;
  /** For data, such as the marker `_BIZARRO = nonmember(1)`. */
  readonly value?: Value | undefined;
  /** For a property: what it gives on that member. */
  readonly read?: (member: Member) => Outcome | undefined;
}

export interface Decorator {
  /** Qualified by its module, as `enum.unique` or `dataclasses.dataclass`; undefined when unknown. */
  readonly name: string | undefined;
  /** With its `@`. */
  readonly span: Span;
}

export type EnumForm =
  | "class" // class Color(Enum)
  | "functional" // Enum("Color", "RED GREEN")
  | "factory" // a helper's result
  | "native" // TypeScript's enum
  | "runtime"; // made with @enumlens/runtime

/** An enum as one version of its language builds it. */
export interface EnumModel {
  readonly name: string;
  readonly form: EnumForm;
  readonly path: string;
  /** The text that the spans refer to. */
  readonly text: string;
  /** The whole declaration, without its decorators. */
  readonly span: Span;
  /** Each of the declarations that TypeScript merges into this enum; `span` is the first. */
  readonly parts?: readonly Span[];
  readonly nameSpan: Span;
  readonly bases: readonly { readonly name: string; readonly span: Span }[];
  /** The qualified names of the known classes that it inherits from, nearest first: `enum.Flag`, `builtins.str`. */
  readonly ancestors: readonly string[];
  readonly decorators: readonly Decorator[];
  /** The newest one for TypeScript. */
  readonly version: PythonVersion;
  readonly isStub: boolean;
  /** It or a base is known only from a Python stub, which may leave out members, hooks and operators. */
  readonly restsOnStub?: boolean;
  readonly isFlag: boolean;
  readonly boundary: Boundary | undefined;
  /** The mixed-in type that its members are instances of: `int`, `str`, a user's class. */
  readonly dataType: string | undefined;
  /** Every binding in source order, members included. */
  readonly entries: readonly Entry[];
  /** In `__members__` order. Unless `complete`, it may lack some, and a member of unknown value is only likely. */
  readonly members: readonly Member[];
  readonly memberByName: ReadonlyMap<string, Member>;
  /** The list of names is certain. */
  readonly complete: boolean;
  /** An unknown base, decorator or metaclass takes part, so the class and its members may behave in any way. */
  readonly opaque: boolean;
  /** The nearest definition of each name, hooks and dunder methods included. */
  readonly attributes: ReadonlyMap<string, Attribute>;
  /** What a user-written metaclass defines, such as `__getitem__` or `__call__`. */
  readonly metaclassAttributes: ReadonlySet<string>;
  readonly faults: readonly Fault[];
  /** What calling the enum with this value gives. */
  lookup(value: Value): Outcome | undefined;
}

export function isMember(entry: Entry): entry is Member {
  return entry.role === "member";
}

/** The names that later values in the body mention. */
export const referencedNames = memoize(
  ({ entries }: EnumModel) => new Set(entries.flatMap(({ references }) => references)),
);

/** Models are built for each file that asks, so they are told apart by their place. */
export const isSameDeclaration = (left: EnumModel, right: EnumModel): boolean =>
  left.path === right.path && left.nameSpan.start === right.nameSpan.start && left.name === right.name;

export const orderOf = memoize((model: EnumModel) => model.entries.findLast(({ name }) => isOrderName(name)));
