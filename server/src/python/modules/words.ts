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

/** Where words stand that Python reads as others, by the name that it reads. */
export function respeltWordsIn(text: string): Map<string, number[]> {
  const offsets = new Map<string, number[]>();
  if (text.normalize("NFKC") === text) return offsets;
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const name = normalizeName(word);
    if (name === word) continue;
    const known = offsets.get(name);
    if (known) known.push(index);
    else offsets.set(name, [index]);
  }
  return offsets;
}

/** Where a word stands on its own. */
export function* offsetsOf(word: string, text: string): Generator<number> {
  if (word === "") return;
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    if (!isWordCharacter(text.charCodeAt(at - 1)) && !isWordCharacter(text.charCodeAt(at + word.length)))
      yield at;
  }
}
