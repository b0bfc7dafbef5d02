import type { Expression, Syntax } from "./ast.js";
import { KEYWORDS } from "./tokens.js";

const PLAIN_MEMBER =
  /([A-Za-z_]\w*) = (?:(0|[1-9]\d{0,30})|"([^"\\\r\n]*)"|'([^'\\\r\n]*)'|([A-Za-z_]\w*)\(\))/y;

/** `NAME = 1`, `NAME = "text"` or `NAME = auto()`, which most lines of most enums are, without making tokens. */
export function readPlainMember(text: string, from: number, end: number): Syntax | undefined {
  PLAIN_MEMBER.lastIndex = from;
  const match = PLAIN_MEMBER.exec(text);
  const name = match?.[1];
  if (!match || name === undefined || PLAIN_MEMBER.lastIndex !== end || KEYWORDS.has(name)) return undefined;
  const start = from + name.length + " = ".length;
  const [digits, callee] = [match[2], match[5]];
  let value: Expression;
  if (digits !== undefined) value = { kind: "int", start, end, value: BigInt(digits) };
  else if (callee === undefined) value = { kind: "str", start, end, value: match[3] ?? match[4] ?? "" };
  else if (KEYWORDS.has(callee)) return undefined;
  else value = { kind: "call", start, end, callee: nameAt(start, callee), args: [] };
  return { kind: "assign", targets: [nameAt(from, name)], value };
}

const nameAt = (start: number, name: string): Expression => ({
  kind: "name",
  start,
  end: start + name.length,
  name,
});
