export const TAB = 9;
export const LINE_FEED = 10;
export const FORM_FEED = 12;
const RETURN = 13;
export const SPACE = 32;
export const BANG = 33;
const DOUBLE_QUOTE = 34;
export const HASH = 35;
const SINGLE_QUOTE = 39;
export const DOT = 46;
export const COLON = 58;
export const SEMICOLON = 59;
export const EQUALS = 61;
export const AT = 64;
export const BACKSLASH = 92;
export const OPEN_BRACE = 123;
export const CLOSE_BRACE = 125;

export const isLineEnd = (code: number): boolean => code === LINE_FEED || code === RETURN;
export const isBlank = (code: number): boolean => code === SPACE || code === TAB || code === FORM_FEED;
export const isQuote = (code: number): boolean => code === DOUBLE_QUOTE || code === SINGLE_QUOTE;
export const isDigit = (code: number): boolean => code >= 48 && code <= 57;
export const isOpener = (code: number): boolean => code === 40 || code === 91 || code === OPEN_BRACE;
export const isCloser = (code: number): boolean => code === 41 || code === 93 || code === CLOSE_BRACE;

/** As in CPython's tokenizer, all that is not ASCII counts; whether the name is legal is decided later. */
export function isWordCharacter(code: number): boolean {
  return (
    (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || isDigit(code) || code > 127
  );
}

export function endOfWord(text: string, start: number): number {
  let end = start;
  while (end < text.length && isWordCharacter(text.charCodeAt(end))) end++;
  return end;
}

export function endOfLine(text: string, start: number): number {
  let end = start;
  while (end < text.length && !isLineEnd(text.charCodeAt(end))) end++;
  return end;
}

/** Past a backslash and the character that it escapes, where CR LF counts as one. */
export function afterEscape(text: string, backslash: number): number {
  const isPair = text.charCodeAt(backslash + 1) === RETURN && text.charCodeAt(backslash + 2) === LINE_FEED;
  return backslash + (isPair ? 3 : 2);
}

/** Past blanks and continuation lines. */
export function skipBlanks(text: string, start: number): number {
  let index = start;
  while (index < text.length) {
    const code = text.charCodeAt(index);
    if (isBlank(code)) index++;
    else if (code === BACKSLASH && isLineEnd(text.charCodeAt(index + 1))) index = afterEscape(text, index);
    else break;
  }
  return index;
}

export function isAscii(word: string): boolean {
  for (let index = 0; index < word.length; index++) if (word.charCodeAt(index) > 127) return false;
  return true;
}

/** A name as Python compares it. */
export const normalizeName = (word: string): string => (isAscii(word) ? word : word.normalize("NFKC"));
