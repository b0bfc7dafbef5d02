import { loadStringWidth } from "../host/assets.js";

/** What a terminal would obey instead of showing: control characters, line separators, changes of direction. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\f": "\\f",
};

function hexOf(character: string, digits: number): string {
  return character.charCodeAt(0).toString(16).padStart(digits, "0");
}

/** The user's text on one line, with what a terminal would obey spelled as an escape. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) =>
      SHORT_ESCAPES[character] ??
      (character > "\xff" ? `\\u${hexOf(character, 4)}` : `\\x${hexOf(character, 2)}`),
  );
}

/** JSON that is as harmless in a terminal: `JSON.stringify` escapes only the lowest control characters. */
export function printableJson(value: unknown): string {
  const escape = (character: string) => (character === "\n" ? character : `\\u${hexOf(character, 4)}`);
  return JSON.stringify(value, undefined, 2).replace(UNPRINTABLE, escape);
}

/** The cells that a printable text takes in a terminal. */
export function widthOf(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : loadStringWidth().default(text);
}

export function padded(text: string, width: number): string {
  return text + " ".repeat(Math.max(0, width - widthOf(text)));
}

/** At most `width` cells of a printable text, with an ellipsis on the side that was cut. */
export function truncate(text: string, width: number, cut: "start" | "end" = "end"): string {
  if (widthOf(text) <= width) return text;
  const characters = Array.from(text);
  if (cut === "start") characters.reverse();
  let room = width - 1;
  const kept = characters.slice(0, 2 * width).filter((character) => (room -= widthOf(character)) >= 0);
  return cut === "start" ? `…${kept.reverse().join("")}` : `${kept.join("")}…`;
}

/** Breaks a printable text between words, into lines of at most `width` cells where the words allow it. */
export function wrap(text: string, width: number): string[] {
  if (width === Infinity) return [text];
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const line = lines.pop();
    if (line === undefined) lines.push(word);
    else if (widthOf(`${line} ${word}`) <= width) lines.push(`${line} ${word}`);
    else lines.push(line, word);
  }
  return lines;
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : plural}`;
}
