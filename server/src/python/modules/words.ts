import { isWordCharacter, normalizeName } from "../syntax/characters.js";

const WORD = /[A-Za-z_\x80-\uffff][\w\x80-\uffff]*/g;
const DOTTED_NAME = new RegExp(`(?<![.\\w])${WORD.source}(?:\\.${WORD.source})*`, "g");
const FIRST_NAME = new RegExp(`(?<![.\\w])${WORD.source}`, "g");
export const ENUM_WORDS = /[Ee]num(?!era[tb])|Flag|Choices/;

/** All that looks like a name, also in strings and comments. */
export function wordsIn(text: string): string[] {
  return text.match(WORD)?.map(normalizeName) ?? [];
}

export function dottedNamesIn(text: string): string[] {
  return text.match(DOTTED_NAME)?.map(normalizeName) ?? [];
}

/** The words that no dot comes before. */
export function firstNamesIn(text: string): string[] {
  return [...new Set(text.match(FIRST_NAME))].map(normalizeName);
}

/** Where a word stands on its own. */
export function* offsetsOf(word: string, text: string): Generator<number> {
  if (word === "") return;
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    if (!isWordCharacter(text.charCodeAt(at - 1)) && !isWordCharacter(text.charCodeAt(at + word.length)))
      yield at;
  }
}
