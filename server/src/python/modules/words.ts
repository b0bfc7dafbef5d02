import { append } from "../../model/append.js";
import { endOfWord, isWordCharacter, normalizeName } from "../syntax/characters.js";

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

/** From a character that is not ASCII to the end of its word, and all of that word. */
const FOREIGN_WORD = /[\x80-\uffff][\w\x80-\uffff]*(?<=([\w\x80-\uffff]+))/g;

/** Where words stand that Python reads as others, by the name that it reads. */
function respeltWordsIn(text: string): Map<string, number[]> {
  const offsets = new Map<string, number[]>();
  for (const { 0: rest, 1: word = "", index } of allMatches(text, FOREIGN_WORD)) {
    const name = normalizeName(word);
    if (name !== word) append(offsets, name, index + rest.length - word.length);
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

/** Indexing all words of a text takes as long as this many searches for one. */
const SEARCHES_WORTH_AN_INDEX = 50;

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
    return (this.index ??= indexWords(this.text)).get(word) ?? [];
  }
}

function indexWords(text: string): Map<string, number[]> {
  const offsets = new Map<string, number[]>();
  for (let start = 0; start < text.length; start++) {
    const end = endOfWord(text, start);
    if (end > start) append(offsets, text.slice(start, end), start);
    start = end;
  }
  return offsets;
}
