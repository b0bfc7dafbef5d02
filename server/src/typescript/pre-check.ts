import type { SourceFile } from "../model/source.js";

export const RUNTIME_PACKAGE = "@enumlens/runtime";

/** Past this much space and comment we stop looking and let the parser decide, which keeps the search linear. */
const LOOKAHEAD = 2000;
// TypeScript also takes the next-line character and the zero-width space for white space.
const TRIVIA = /(?:[\s\u0085\u200b]|\/\/.*|\/\*[^]*?(?:\*\/|$))*/y;
const NAME = /(?:[\p{ID_Continue}$\u200c\u200d]|\\u\{\w+\}|\\)*/uy;

function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

/** Whether a name and a brace follow, as they do after the keyword of a declaration. */
function opensDeclaration(text: string, keywordEnd: number): boolean {
  const rest = text.slice(keywordEnd, keywordEnd + LOOKAHEAD);
  const nameStart = skip(TRIVIA, rest, 0);
  if (nameStart === 0) return false;
  const nameEnd = skip(NAME, rest, nameStart);
  const brace = skip(TRIVIA, rest, nameEnd);
  return brace >= LOOKAHEAD - 16 || (nameEnd > nameStart && rest[brace] === "{");
}

export function isJavaScript(path: string): boolean {
  return /\.(?:[cm]?js|jsx)$/i.test(path);
}

export function mayHoldNativeEnum({ path, text }: SourceFile): boolean {
  if (isJavaScript(path)) return false;
  for (let at = text.indexOf("enum"); at >= 0; at = text.indexOf("enum", at + 4)) {
    if (!/[\w$]/.test(text.charAt(at - 1)) && opensDeclaration(text, at + 4)) return true;
  }
  return false;
}

export function mayHoldRuntimeEnum({ text }: SourceFile): boolean {
  return text.includes(RUNTIME_PACKAGE);
}
