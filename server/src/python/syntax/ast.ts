import type { Span } from "../../model/source.js";

/** Plain data with absolute offsets. Names are NFKC-normalised, as Python compares them. */
export type Expression = Span &
  (
    | { readonly kind: "name"; readonly name: string }
    | { readonly kind: "int"; readonly value: bigint }
    | { readonly kind: "float" | "imaginary"; readonly value: number }
    /** Decoded and concatenated. Bytes hold one character for each byte. */
    | { readonly kind: "str" | "bytes"; readonly value: string }
    | { readonly kind: "fstring"; readonly parts: readonly StringPart[] }
    | { readonly kind: "constant"; readonly value: "None" | "True" | "False" | "..." }
    /** A tuple's span takes in its parentheses and its last comma. Other parentheses are a `group`. */
    | { readonly kind: "tuple" | "list" | "set"; readonly items: readonly Expression[] }
    | { readonly kind: "group"; readonly inner: Expression }
    /** A pair without a key is `**value`. */
    | { readonly kind: "dict"; readonly pairs: readonly { key: Expression | undefined; value: Expression }[] }
    | { readonly kind: "starred"; readonly inner: Expression }
    | { readonly kind: "attribute"; readonly object: Expression; readonly name: Identifier }
    | { readonly kind: "subscript"; readonly object: Expression; readonly index: Expression }
    | {
        readonly kind: "slice";
        readonly lower?: Expression;
        readonly upper?: Expression;
        readonly step?: Expression;
      }
    | { readonly kind: "call"; readonly callee: Expression; readonly args: readonly Argument[] }
    | { readonly kind: "unary"; readonly operator: "+" | "-" | "~" | "not"; readonly operand: Expression }
    | {
        readonly kind: "binary";
        readonly operator: BinaryOperator;
        readonly left: Expression;
        readonly right: Expression;
      }
    | {
        readonly kind: "logical";
        readonly operator: "and" | "or";
        readonly left: Expression;
        readonly right: Expression;
      }
    | {
        readonly kind: "comparison";
        readonly left: Expression;
        readonly links: readonly { operator: ComparisonOperator; right: Expression }[];
      }
    | {
        readonly kind: "conditional";
        readonly test: Expression;
        readonly then: Expression;
        readonly otherwise: Expression;
      }
    | { readonly kind: "lambda"; readonly parameters: readonly Parameter[]; readonly body: Expression }
    | { readonly kind: "walrus"; readonly target: Identifier; readonly value: Expression }
    | {
        readonly kind: "comprehension";
        readonly result: "list" | "set" | "dict" | "generator";
        /** The key, in a dict comprehension. */
        readonly element: Expression;
        readonly value?: Expression;
        readonly clauses: readonly ComprehensionClause[];
      }
    | { readonly kind: "yield"; readonly value?: Expression; readonly from: boolean }
    /** Valid, but of no value that can be known: `await`, a template string, `\N{...}`. */
    | { readonly kind: "opaque"; readonly children: readonly Expression[] }
  );

export type ExpressionOf<Kind extends Expression["kind"]> = Expression & { readonly kind: Kind };

export type BinaryOperator = "+" | "-" | "*" | "/" | "//" | "%" | "**" | "<<" | ">>" | "&" | "|" | "^" | "@";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=" | "is" | "is not" | "in" | "not in";

export interface Identifier extends Span {
  readonly name: string;
}

/** `{x=}` arrives as the text `x=` and a field with the conversion that Python implies. */
export type StringPart =
  | string
  | {
      readonly value: Expression;
      readonly conversion?: "r" | "s" | "a";
      readonly format?: readonly StringPart[];
    };

export interface Argument extends Span {
  readonly keyword?: Identifier;
  readonly unpack?: "*" | "**";
  readonly value: Expression;
}

export interface Parameter {
  readonly name: Identifier;
  readonly kind: "positional-only" | "ordinary" | "rest" | "keyword-only" | "keywords";
  readonly annotation?: Expression;
  readonly default?: Expression;
}

export type ComprehensionClause =
  | { readonly kind: "for"; readonly target: Expression; readonly iterable: Expression }
  | { readonly kind: "if"; readonly test: Expression };

export interface ImportedName extends Span {
  /** Dotted after `import`, plain after `from ... import`. */
  readonly name: Identifier;
  readonly alias?: Identifier;
}

export type Pattern = Span &
  (
    | { readonly kind: "value"; readonly value: Expression }
    /** Without a name it is `_`. */
    | { readonly kind: "capture"; readonly name?: Identifier }
    | { readonly kind: "or"; readonly options: readonly Pattern[] }
    | { readonly kind: "as"; readonly inner: Pattern; readonly name: Identifier }
    /** A sequence, mapping or class pattern. */
    | { readonly kind: "structure"; readonly type?: Expression; readonly parts: readonly Pattern[] }
  );

/** A simple statement, or the header of one clause of a compound statement. */
export type Syntax =
  | { readonly kind: "expression" | "decorator"; readonly value: Expression }
  | { readonly kind: "assign"; readonly targets: readonly Expression[]; readonly value: Expression }
  | {
      readonly kind: "annotate";
      readonly target: Expression;
      readonly annotation: Expression;
      readonly value?: Expression;
    }
  | {
      readonly kind: "augment";
      readonly target: Expression;
      readonly operator: BinaryOperator;
      readonly value: Expression;
    }
  | { readonly kind: "delete"; readonly targets: readonly Expression[] }
  | { readonly kind: "return" | "raise"; readonly value?: Expression; readonly cause?: Expression }
  | { readonly kind: "assert"; readonly test: Expression; readonly message?: Expression }
  | { readonly kind: "global" | "nonlocal"; readonly names: readonly Identifier[] }
  | { readonly kind: "import"; readonly names: readonly ImportedName[] }
  | {
      readonly kind: "from";
      /** The number of leading dots. */
      readonly level: number;
      readonly module: string;
      readonly names: readonly ImportedName[] | "*";
    }
  | { readonly kind: "type-alias"; readonly name: Identifier; readonly value: Expression }
  | { readonly kind: "pass" | "break" | "continue" | "else" | "try" | "finally" }
  | { readonly kind: "class"; readonly name: Identifier; readonly args: readonly Argument[] }
  | {
      readonly kind: "def";
      readonly name: Identifier;
      readonly parameters: readonly Parameter[];
      readonly returns?: Expression;
      readonly isAsync: boolean;
    }
  | { readonly kind: "if" | "elif" | "while"; readonly test: Expression }
  | { readonly kind: "for"; readonly target: Expression; readonly iterable: Expression }
  | { readonly kind: "with"; readonly items: readonly { context: Expression; target?: Expression }[] }
  | { readonly kind: "except"; readonly type?: Expression; readonly name?: Identifier }
  | { readonly kind: "match"; readonly subject: Expression }
  | { readonly kind: "case"; readonly pattern: Pattern; readonly guard?: Expression }
  | { readonly kind: "error" };

export type SyntaxOf<Kind extends Syntax["kind"]> = Syntax & { readonly kind: Kind };

/** What the scanner can tell of a statement without parsing it. `async` is skipped. */
export type Keyword =
  | "class"
  | "def"
  | "if"
  | "elif"
  | "else"
  | "for"
  | "while"
  | "try"
  | "except"
  | "finally"
  | "with"
  | "match"
  | "case"
  | "import"
  | "from"
  | "@"
  | "string" // nothing but one plain string: a docstring
  | "simple";

/** A node of a file's outline. Its span takes in its body, but no decorator, later clause or last comment. */
export interface Statement extends Span {
  readonly keyword: Keyword;
  /** The name after `class` or `def`. */
  readonly name: string | undefined;
  /** Just past the colon of a clause; `end` for a simple statement. */
  readonly headerEnd: number;
  /** Where its last `=` stands that is in no bracket or string; `start` if there is none. */
  readonly lastEquals: number;
  readonly parent: Statement | undefined;
  /** Each clause (`elif`, `else`, `except`) is a statement of its own here. Decorators are not listed. */
  readonly body: readonly Statement[];
  /** The clauses of one compound statement are linked: `if` to `elif` to `else`. */
  readonly previousClause: Statement | undefined;
  readonly nextClause: Statement | undefined;
  /** The `if`, `try` or loop that a clause belongs to. Any other statement is its own. */
  readonly firstClause: Statement;
  /** They have the same parent as the definition. */
  readonly decorators: readonly Statement[];
  /** Parsed on first use. */
  readonly syntax: Syntax;
}

/** A file cut into statements, none of them parsed yet. */
export interface Outline {
  readonly text: string;
  readonly body: readonly Statement[];
  /** Every statement and decorator, at any depth, in source order. */
  readonly statements: readonly Statement[];
  readonly comments: readonly Span[];
  /** A triple-quoted string was taken to be half typed, which depends on all of the text. */
  readonly guessedStringEnd: boolean;
  /** The statement or decorator whose own text, from `start` to `headerEnd` inclusive, holds the offset. */
  statementAt(offset: number): Statement | undefined;
}

export interface PythonParser {
  outline(text: string): Outline;
  /** Parses text that stands at `offset` in some file, such as a quoted annotation. Undefined on a syntax error. */
  expression(text: string, offset: number): Expression | undefined;
}
