import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { refactorings } from "../../src/features/index.js";
import { applyEdits } from "../../src/lint/apply-fixes.js";
import { analyzeText, program, type SnippetOptions } from "../support/index.js";

export const fixture = (name: string) =>
  readFileSync(new URL(`../lint/fixtures/${name}`, import.meta.url), "utf8");

const PLANET_HEAD = `
  from enum import Flag, auto, nonmember

  class Planet(Flag):
      _BIZARRO = nonmember(1)
      SUN = 0
      VENUS = 2
      MARS = auto()
      BIZARRO_VENUS = VENUS | _BIZARRO
      BIZARRO_MARS = MARS | _BIZARRO

      @property
      def BIZARRO(self):
          return Planet(self.value ^ Planet._BIZARRO) if self.value else self
`;

/** A complete marker-bit enum. */
export const PLANETS = program(PLANET_HEAD);

/** A base with the accessor of the adjacent layout, and a factory. */
export const TWINS = program(`
  from enum import Enum

  class Twinned(Enum):
      @property
      def anti(self):
          return self if self.value < 0 else type(self)(self.value ^ 1)

  def twins(title, names):
      listed = [each for name in names for each in (name, "ANTI_" + name)]
      return Twinned(title, listed, start=2)
`);

/** What is offered at the `‸` of a snippet, or for the selection between two of them. */
export function offered(snippet: string, options?: SnippetOptions) {
  const marked = program(snippet);
  const text = marked.replaceAll("‸", "");
  const start = marked.indexOf("‸");
  const end = Math.max(start, marked.lastIndexOf("‸") - 1);
  return { text, actions: refactorings(analyzeText(text, options), { start, end }) };
}

export const titles = (snippet: string, options?: SnippetOptions) =>
  offered(snippet, options).actions.map(({ title }) => title);

/** The text after the first action whose title holds `title`, or its refusal. */
export function refactor(snippet: string, title: string, options?: SnippetOptions): string {
  const { text, actions } = offered(snippet, options);
  const action = actions.find((each) => each.title.includes(title));
  assert.ok(action, `No such action among: ${actions.map((each) => each.title).join("; ")}`);
  return "refusal" in action ? action.refusal : applyEdits(text, action.edits());
}
