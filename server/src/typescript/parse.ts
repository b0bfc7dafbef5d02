import type TS from "typescript";
import { LimitError } from "../model/analysis.js";
import type { SourceFile } from "../model/source.js";
import { ParsedFile, type Compiler } from "./parsed-file.js";

/** A character that takes the place of a space or line break, so that every offset stays. */
interface Repair {
  readonly at: number;
  readonly character: string;
}

/** Each repair costs a parse, and people leave one thing unfinished at a time. */
const MAX_REPAIRS = 3;
const STATEMENT_START =
  /(?:export|import|declare|const|let|var|enum|function|async|class|abstract|interface|type|namespace)[ \t]+[\p{ID_Start}_$*{[]/uy;
const OPERATOR_BEFORE_MEMBER = /(?<=[=|&^+\-*<>~])[ \t]*[\r\n]\s*[\p{ID_Continue}$]+\s*=(?![=>])/u;

/** The parser lets an open brace swallow the next statement, and an open operator the next member. */
function repairAt(file: ParsedFile, member: TS.EnumMember): Repair | undefined {
  const { ts, tree } = file;
  const { initializer, pos, end } = member;
  const assigns =
    initializer &&
    ts.isBinaryExpression(initializer) &&
    initializer.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  if (!assigns && !file.hasError(pos, end + 1)) return undefined;
  const start = (STATEMENT_START.lastIndex = member.getStart(tree));
  if (STATEMENT_START.test(tree.text))
    return /\s/.test(tree.text.charAt(pos)) ? { at: pos, character: "}" } : undefined;
  const open = OPERATOR_BEFORE_MEMBER.exec(tree.text.slice(start, end + 3));
  return open ? { at: start + open.index, character: "," } : undefined;
}

function firstRepair(file: ParsedFile): Repair | undefined {
  for (const { members } of file.enums) {
    for (const member of members) {
      const repair = repairAt(file, member);
      if (repair) return repair;
    }
  }
  return undefined;
}

export function parseFile(ts: Compiler, source: SourceFile): ParsedFile {
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  const parse = (text: string, repairs: readonly number[]): ParsedFile => {
    try {
      return new ParsedFile(ts, source, ts.createSourceFile(source.path, text, options), repairs);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      // The parser is one shared object that resets itself only at the end of a parse.
      ts.createSourceFile("reset.ts", "", options);
      throw new LimitError("The code is nested more deeply than TypeScript's parser can follow.");
    }
  };
  const repairs: number[] = [];
  let file = parse(source.text, repairs);
  while (repairs.length < MAX_REPAIRS) {
    const repair = firstRepair(file);
    if (!repair) break;
    const { text } = file.tree;
    repairs.push(repair.at);
    file = parse(text.slice(0, repair.at) + repair.character + text.slice(repair.at + 1), repairs);
  }
  return file;
}
