import { isWordCharacter, normalizeName } from "../syntax/characters.js";

const WORD = /[A-Za-z_\x80-\uffff][\w\x80-\uffff]*/g;
const DOTTED_NAME = new RegExp(`(?<![.\\w])${WORD.source}(?:\\.${WORD.source})*`, "g");
const FIRST_NAME = new RegExp(`(?<![.\\w])${WORD.source}`, "g");
export const ENUM_WORDS = /[Ee]num(?!era[tb])|Flag|Choices/;

/** As `matchAll`, which copies the pattern at each call. That takes longer than searching a short text. */
export function allMatches(text: string, pattern: RegExp): RegExpExecArray[] {
  const matches = [];
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(text));) matches.push(match);
  return matches;
}

/** What a global pattern finds, as Python reads those names. */
export const namesIn = (text: string, pattern: RegExp): string[] =>
  text.match(pattern)?.map(normalizeName) ?? [];

/** All that looks like a name, also in strings and comments. */
export function wordsIn(text: string): string[] {
  return namesIn(text, WORD);
}

export function dottedNamesIn(text: string): string[] {
  return namesIn(text, DOTTED_NAME);
}

/** The words that no dot comes before. */
export function firstNamesIn(text: string): string[] {
  return [...new Set(text.match(FIRST_NAME))].map(normalizeName);
}

/** Where words stand that Python reads as others, by the name that it reads. */
function respeltWordsIn(text: string): Map<string, number[]> {
  return groupOffsets(text.normalize("NFKC") === text ? [] : text.matchAll(WORD), (word) => {
    const name = normalizeName(word);
    return name === word ? undefined : name;
  });
}

/** Where a word stands on its own. */
export function* offsetsOf(word: string, text: string): Generator<number> {
  if (word === "") return;
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    if (!isWordCharacter(text.charCodeAt(at - 1)) && !isWordCharacter(text.charCodeAt(at + word.length)))
      yield at;
  }
}

/** Indexing all words of a text takes as long as this many searches for one. */
const SEARCHES_WORTH_AN_INDEX = 50;
const WORD_OR_NUMBER = /[\w\x80-\uffff]+/g;

/** Where names stand, in any spelling that Python reads as them. Any number of searches takes linear time. */
export class WordOffsets {
  private searches = 0;
  private index: Map<string, number[]> | undefined;
  private respelt: Map<string, number[]> | undefined;

  constructor(private readonly text: string) {}

  of(name: string): readonly number[] {
    const respelt = (this.respelt ??= respeltWordsIn(this.text)).get(name);
    const written = this.asWritten(name);
    return respelt ? [...written, ...respelt].sort((left, right) => left - right) : written;
  }

  private asWritten(word: string): readonly number[] {
    if (++this.searches <= SEARCHES_WORTH_AN_INDEX) return [...offsetsOf(word, this.text)];
    return (
      (this.index ??= groupOffsets(this.text.matchAll(WORD_OR_NUMBER), (written) => written)).get(word) ?? []
    );
  }
}

function groupOffsets(
  matches: Iterable<RegExpExecArray>,
  keyOf: (word: string) => string | undefined,
): Map<string, number[]> {
  const offsets = new Map<string, number[]>();
  for (const { 0: word, index } of matches) {
    const key = keyOf(word);
    if (key === undefined) continue;
    const known = offsets.get(key);
    if (known) known.push(index);
    else offsets.set(key, [index]);
  }
  return offsets;
}
