import type { Span } from "../../model/source.js";
import type { Identifier } from "./ast.js";
import { normalizeName } from "./characters.js";
import type { Frame, Grammar, Node } from "./grammar.js";
import { INVALID, NAME, tokenize, type Token } from "./tokens.js";

export interface Source {
  readonly text: string;
  /** Where the text stands in its file. */
  readonly offset: number;
  readonly grammar: Grammar;
}

export function required<Thing>(thing: Thing | undefined): Thing {
  if (thing === undefined) throw INVALID;
  return thing;
}

export const child = (node: Node, index: number): Node => required(node.children[index]);

/** A run of tokens, which gives the nodes of its tree their text and place. */
export class Phrase {
  private constructor(
    readonly source: Source,
    readonly tokens: readonly Token[],
    /** The unpacking stars that found no place yet. Any that is left over is a syntax error. */
    private readonly looseStars: Set<Token> | undefined,
  ) {}

  /** Runs `lower` on the text between two offsets. */
  static read<Result>(source: Source, start: number, end: number, lower: (phrase: Phrase) => Result): Result {
    const tokens = tokenize(source.text, start, end);
    let stars: Set<Token> | undefined;
    for (const token of tokens) if (token.star !== undefined) (stars ??= new Set()).add(token);
    const result = lower(new Phrase(source, tokens, stars));
    if (stars?.size) throw INVALID;
    return result;
  }

  withTokens(tokens: readonly Token[]): Phrase {
    return new Phrase(this.source, tokens, this.looseStars);
  }

  slice(from: number, to?: number): Phrase {
    return this.withTokens(this.tokens.slice(from, to));
  }

  parse(frame: Frame): Node {
    return this.source.grammar.parse(this.tokens, frame);
  }

  shape(index: number): string | undefined {
    return this.tokens[index]?.shape;
  }

  start(index: number): number {
    return required(this.tokens[index]).start + this.source.offset;
  }

  end(index: number): number {
    return required(this.tokens[index]).end + this.source.offset;
  }

  span(node: Node): Span {
    return { start: this.start(node.first), end: this.end(node.last) };
  }

  text(index: number): string {
    const { start, end } = required(this.tokens[index]);
    return this.source.text.slice(start, end);
  }

  identifier(index: number): Identifier {
    if (this.shape(index) !== NAME) throw INVALID;
    return { name: normalizeName(this.text(index)), start: this.start(index), end: this.end(index) };
  }

  /** Where the unpacking star before a token stands, if it has one that nothing further out has taken. */
  takeStar(index: number): number | undefined {
    const token = this.tokens[index];
    return token?.star !== undefined && this.looseStars?.delete(token)
      ? token.star + this.source.offset
      : undefined;
  }
}
