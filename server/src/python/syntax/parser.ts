import { LimitError } from "../../model/analysis.js";
import type { Keyword, PythonParser, Syntax } from "./ast.js";
import { Grammar, type ParserAssets } from "./grammar.js";
import { parseExpression } from "./lower-expression.js";
import { lowerHeader, parseSingle } from "./lower-header.js";
import { lowerSimpleStatement } from "./lower-statement.js";
import { buildOutline } from "./outline.js";
import { Phrase, type Source } from "./phrase.js";
import { readPlainMember } from "./plain-member.js";
import { INVALID } from "./tokens.js";

export type { ParserAssets };

function attempt<Result>(
  source: Source,
  start: number,
  end: number,
  lower: (phrase: Phrase) => Result,
): Result | undefined {
  try {
    return Phrase.read(source, start, end, lower);
  } catch (error) {
    if (error === INVALID) return undefined;
    if (error instanceof LimitError) error.text = source.text;
    throw error;
  }
}

function lowerStatement(phrase: Phrase, keyword: Keyword): Syntax {
  switch (keyword) {
    case "simple":
    case "string":
      return lowerSimpleStatement(phrase);
    case "import":
    case "from":
      // A lazy import binds the same names to the same things, and the grammar does not know the word.
      return lowerSimpleStatement(phrase.text(0) === "lazy" ? phrase.slice(1) : phrase);
    case "@":
      return { kind: "decorator", value: parseSingle(phrase.slice(1)) };
    default:
      return lowerHeader(phrase, keyword);
  }
}

export async function createPythonParser(assets: ParserAssets): Promise<PythonParser> {
  const grammar = await Grammar.load(assets);
  return {
    outline(text) {
      const source = { text, offset: 0, grammar };
      return buildOutline(
        text,
        ({ start, headerEnd, keyword }) =>
          readPlainMember(text, start, headerEnd) ??
          attempt(source, start, headerEnd, (phrase) => lowerStatement(phrase, keyword)) ?? { kind: "error" },
      );
    },
    expression: (text, offset) => attempt({ text, offset, grammar }, 0, text.length, parseExpression),
  };
}
