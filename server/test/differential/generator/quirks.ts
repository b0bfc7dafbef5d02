import type { Program } from "../oracle.js";
import { Dice } from "./draft.js";

/** What a rewrite may want to write. */
const NEEDED = "«property¦auto¦enum¦unique¦nonmember¦member¦type¦Enum¦str¦Sample¦cls»";

type Quirk = (text: string, dice: Dice) => string;

const QUIRKS: readonly Quirk[] = [
  // A member, or a name of the module, hides it.
  (text, dice) => {
    const members = Array.from(text.matchAll(/^ +([A-Za-z]\w+) = /gm), ([, name]) => name);
    return text.replace(new RegExp(`\\b${dice.pick([...members, "Sample"])}\\b`, "g"), dice.vary(NEEDED));
  },
  (text, dice) =>
    text.replace(/^(?!from|import)/m, dice.vary(`«${NEEDED} = 5¦from os import sep as ${NEEDED}»\n`)),
  (text, dice) => `${text}${dice.vary(NEEDED)} = 5\n`,
  // A statement that makes no member reads one.
  (text, dice) =>
    text.replace(/^ {4}([A-Za-z]\w*) = .*[^,([{\n]\n/gm, (line, name: string) =>
      dice.chance(0.5) ? line + dice.vary(`    «def fallback(self, to=${name}): pass¦[${name}]»\n`) : line,
    ),
  (text) => text.replace(/^( {4}\w+ = [^#\n]*)\n {4}(?=\w+ = )/gm, "$1; "),
  (text) => text.replace(/:\n {4}(\w+ = .*\n)(?! )/g, ": $1"),
  (text) => text.replace(/^( +\w+ =) /gm, "$1 \\\n  "),
  (text) => text.replace(/^( +\w+ = )([^;#,\n]*)$/gm, "$1(  # why\n$2\n)"),
  (text) => text.replace(/^( +\w+) = /gm, "$1: object = "),
  (text) => text.replace(/^(from enum import )(\w.*)/gm, "$1(  # all\n    $2  # last\n)"),
  (text) => text.replace(/^((?:from enum )?import .*)/gm, "try:\n    $1\nexcept ImportError:\n    raise"),
  (text) => text.replace(/^((?:from enum )?import .*)\n(?!import|from)/m, "$1; done = 1\n"),
  (text) => text.replace(/^(?: {4})+/gm, (spaces) => "\t".repeat(spaces.length / 4)),
  (text) => text.replaceAll("\n", "\r\n"),
  (text) => text.trimEnd(),
];

/** The programs with names and layouts that get in the way of an edit. Some no longer compile. */
export function withQuirks(seed: number, programs: readonly Program[]): Program[] {
  const dice = new Dice(seed);
  return programs.map((program) => {
    const quirks = QUIRKS.filter(() => dice.chance(0.12));
    return { ...program, text: quirks.reduce((text, quirk) => quirk(text, dice), program.text) };
  });
}
