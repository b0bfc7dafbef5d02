const KEYWORDS = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for from
   global if import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);

/** Whether the name can be written as it is, outside a string. */
export function isPlainName(name: string): boolean {
  return (
    /^[_\p{XID_Start}]\p{XID_Continue}*$/u.test(name) &&
    !KEYWORDS.has(name) &&
    name === name.normalize("NFKC")
  );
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
