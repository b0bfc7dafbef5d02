import { KEYWORDS, LEGAL_NAME } from "../syntax/tokens.js";

/** Whether the name can be written as it is, outside a string. */
export function isPlainName(name: string): boolean {
  return LEGAL_NAME.test(name) && !KEYWORDS.has(name) && name === name.normalize("NFKC");
}

/** Prints a string in the first kind of quotes that `like` uses, else in double quotes. */
export function printString(text: string, like = ""): string {
  const quote = /["']/.exec(like)?.[0] ?? '"';
  const escaped = text.replace(/[\\"'\p{Cc}\p{Cs}]/gu, (character) => {
    if (character === "\\" || character === quote) return `\\${character}`;
    return /["']/.test(character) ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  return quote + escaped + quote;
}
