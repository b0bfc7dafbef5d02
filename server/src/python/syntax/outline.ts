import { enforceLimit } from "../../model/limits.js";
import { countStartingBefore } from "../../model/source.js";
import type { Keyword, Outline, Statement, Syntax } from "./ast.js";
import { AT, COLON, endOfWord, isQuote, normalizeName, skipBlanks } from "./characters.js";
import { Scanner } from "./scanner.js";
import { endOfPlainString } from "./string-extent.js";

type Parse = (statement: Statement) => Syntax;

const NONE: readonly never[] = [];
const ERROR: Syntax = { kind: "error" };

const HEADERS: readonly Keyword[] = [
  "def",
  "if",
  "class",
  "else",
  "for",
  "with",
  "try",
  "except",
  "elif",
  "while",
  "finally",
  "match",
  "case",
];

const IMPORTS = ["import", "from"] as const;

/** By first letter, so that most statements are told apart without making a string. */
const KEYWORDS = Array.from({ length: 128 }, (_, code) =>
  [...HEADERS, ...IMPORTS, "async" as const, "lazy" as const].filter((word) => word.charCodeAt(0) === code),
);

const FOLLOWS: Partial<Record<Keyword, readonly Keyword[]>> = {
  elif: ["if", "elif"],
  else: ["if", "elif", "for", "while", "except"],
  except: ["try", "except"],
  finally: ["try", "except", "else"],
};

class OutlineNode implements Statement {
  name: string | undefined = undefined;
  end: number;
  body: readonly OutlineNode[] = NONE;
  previousClause: OutlineNode | undefined = undefined;
  nextClause: OutlineNode | undefined = undefined;
  firstClause: OutlineNode = this;
  decorators: readonly OutlineNode[] = NONE;
  private parsed: Syntax | undefined = undefined;

  constructor(
    readonly keyword: Keyword,
    readonly start: number,
    readonly headerEnd: number,
    readonly lastEquals: number,
    readonly parent: OutlineNode | undefined,
    private readonly parse: Parse,
  ) {
    this.end = headerEnd;
  }

  get syntax(): Syntax {
    return (this.parsed ??= this.parse(this));
  }

  markBroken(): void {
    this.parsed = ERROR;
  }
}

interface Block {
  readonly owner: OutlineNode | undefined;
  readonly outer: Block | undefined;
  readonly depth: number;
  /** The indentation of its header. */
  readonly outerIndent: number;
  readonly body: OutlineNode[];
  indent: number | undefined;
  /** The indentation of a line that stood too far left. It may be the first line that was wrong. */
  otherIndent: number | undefined;
}

function openBlock(owner: OutlineNode | undefined, outer: Block | undefined, outerIndent: number): Block {
  const depth = outer ? outer.depth + 1 : 0;
  enforceLimit("blockDepth", depth);
  const body: OutlineNode[] = [];
  if (owner) owner.body = body;
  return { owner, outer, depth, outerIndent, body, indent: owner ? undefined : 0, otherIndent: undefined };
}

function keywordAt(text: string, start: number): Keyword {
  const first = text.charCodeAt(start);
  if (first === AT) return "@";
  for (const word of KEYWORDS[first] ?? NONE) {
    if (!text.startsWith(word, start) || endOfWord(text, start) !== start + word.length) continue;
    if (word !== "async" && word !== "lazy") return word;
    const next = skipBlanks(text, start + word.length);
    if (word === "lazy")
      return IMPORTS.find((keyword) => text.slice(next, endOfWord(text, next)) === keyword) ?? "simple";
    return text.startsWith("async", next) ? "simple" : keywordAt(text, next);
  }
  return "simple";
}

function isPlainString(text: string, start: number, end: number): boolean {
  if (!isQuote(text.charCodeAt(end - 1))) return false;
  const quote = "rRuU".includes(text.charAt(start)) ? start + 1 : start;
  return isQuote(text.charCodeAt(quote)) && endOfPlainString(text, quote) === end;
}

class OutlineBuilder {
  readonly scanner: Scanner;
  readonly statements: OutlineNode[] = [];
  readonly top = openBlock(undefined, undefined, -1);
  private block = this.top;
  private decorators: OutlineNode[] = [];
  private starImports = 0;

  constructor(
    private readonly text: string,
    private readonly parse: Parse,
    doubtsLongStrings: boolean,
  ) {
    this.scanner = new Scanner(text, doubtsLongStrings);
    while (this.scanner.nextLine()) this.readLine();
    this.closeBlocks(0);
    this.abandonDecorators();
  }

  private readLine(): void {
    const { scanner } = this;
    const { indent } = scanner;
    this.closeBlocks(indent);
    const { block } = this;
    block.indent ??= indent;
    const first = this.readStatement(true);
    if (indent !== block.indent && indent !== block.otherIndent) {
      first.markBroken();
      if (indent < block.indent) block.otherIndent = indent;
    }
    // A mistyped header keeps its body, whose names would otherwise land in the scope around it.
    if (HEADERS.includes(first.keyword) || this.text.charCodeAt(first.end - 1) === COLON)
      this.block = openBlock(first, block, indent);
    if (!scanner.continuesLine()) return;
    do this.readStatement(false);
    while (scanner.continuesLine());
    this.closeBlocks(indent);
  }

  private readStatement(startsLine: boolean): OutlineNode {
    const { scanner, text } = this;
    const start = scanner.position;
    let keyword = keywordAt(text, start);
    if (!startsLine && keyword !== "import" && keyword !== "from") keyword = "simple";
    const isSoft = keyword === "match" || (keyword === "case" && this.block.owner?.keyword !== "match");
    scanner.scan(!isSoft && keyword !== "simple" && HEADERS.includes(keyword));
    if (isSoft && text.charCodeAt(scanner.end - 1) !== COLON) keyword = "simple";
    if (keyword === "simple" && isPlainString(text, start, scanner.end)) keyword = "string";

    const node = new OutlineNode(
      keyword,
      start,
      scanner.end,
      scanner.lastEquals,
      this.block.owner,
      this.parse,
    );
    if (scanner.broken) node.markBroken();
    if (keyword === "from" && text.endsWith("*", node.end)) enforceLimit("starImports", ++this.starImports);
    this.statements.push(node);
    if (keyword === "@") this.decorators.push(node);
    else this.place(node);
    return node;
  }

  private place(node: OutlineNode): void {
    const { keyword } = node;
    if (keyword === "def" || keyword === "class") {
      const start = skipBlanks(this.text, this.text.indexOf(keyword, node.start) + keyword.length);
      node.name = normalizeName(this.text.slice(start, endOfWord(this.text, start))) || undefined;
      if (this.decorators.length > 0) node.decorators = this.decorators.splice(0);
    }
    this.abandonDecorators();
    const follows = keyword === "simple" ? undefined : FOLLOWS[keyword];
    if (follows) {
      const previous = this.block.body.at(-1);
      if (previous && follows.includes(previous.keyword)) {
        previous.nextClause = node;
        node.previousClause = previous;
        node.firstClause = previous.firstClause;
      } else node.markBroken();
    }
    this.block.body.push(node);
  }

  /** Decorators that no definition follows are errors of their own. */
  private abandonDecorators(): void {
    if (this.decorators.length === 0) return;
    for (const decorator of this.decorators.splice(0)) {
      decorator.markBroken();
      this.block.body.push(decorator);
    }
  }

  private closeBlocks(indent: number): void {
    while (this.block.outer && indent <= this.block.outerIndent) {
      this.abandonDecorators();
      const { owner, body } = this.block;
      if (owner) owner.end = body.at(-1)?.end ?? owner.end;
      this.block = this.block.outer;
    }
  }
}

/** Cuts a file into statements, which `parse` is asked about when their syntax is first read. */
export function buildOutline(text: string, parse: Parse): Outline {
  enforceLimit("fileSize", text.length);
  let built = new OutlineBuilder(text, parse, false);
  let guessedStringEnd = false;
  if (built.scanner.unclosedStrings > 0) {
    // Half-typed triple quotes pair up with the next docstring, and turn the rest of the file inside out.
    const second = new OutlineBuilder(text, parse, true);
    if (second.scanner.unclosedStrings <= built.scanner.unclosedStrings) built = second;
    guessedStringEnd = built === second && !second.scanner.doubtsLongStrings;
  }
  const { statements } = built;
  return {
    text,
    body: built.top.body,
    statements,
    comments: built.scanner.comments,
    guessedStringEnd,
    statementAt(offset) {
      const statement = statements[countStartingBefore(statements, offset + 1) - 1];
      return statement && offset <= statement.headerEnd ? statement : undefined;
    },
  };
}
