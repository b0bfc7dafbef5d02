import { usesIn } from "../../src/python/uses/find-uses.js";
import { expectDiagnostics, expectFix, expectNoFix, program, type FixOptions } from "../support/index.js";

export const SHAPES = program(`
  from enum import Enum, Flag, IntEnum, IntFlag

  class Color(Enum):
      RED = 1
      GREEN = 2
      CRIMSON = 1

      def paint(self): ...

  class Status(Enum):
      OPEN = "open"
      CLOSED = "closed"

  class Region(str, Enum):
      NORTH = "north"
      SOUTH = "south"

  class Floor(int, Enum):
      GROUND = 0
      FIRST = 1

  class Level(IntEnum):
      LOW = 1
      HIGH = 2

  class Access(Flag):
      READ = 1
      WRITE = 2

  class Mode(IntFlag):
      FAST = 1
      SAFE = 2`);

/** The snippet helpers for one rule. Each snippet starts with all of `SHAPES` imported from another file. */
export function snippetsFor(rule: string) {
  const whole = (snippet: string) =>
    `from shapes import Color, Status, Region, Floor, Level, Access, Mode\n${program(snippet)}`;
  const all = (options: FixOptions = {}) => ({
    rule,
    ...options,
    files: { "shapes.py": SHAPES, ...options.files },
  });
  return {
    reports: (snippet: string, options?: FixOptions) => expectDiagnostics(whole(snippet), all(options)),
    fixes: (before: string, after: string, options?: FixOptions) =>
      expectFix(whole(before), whole(after), all({ safe: false, ...options })),
    hasNoFix: (snippet: string, options?: FixOptions) => expectNoFix(whole(snippet), all(options)),
  };
}

/** The uses that are found when every statement is parsed, and the resolver is asked about every name. */
export function usesOfFullParse(analysis) {
  const { file } = analysis;
  const everything = file.outline.statements.map((statement) => ({ statement, leads: { has: () => true } }));
  return usesIn(everything, file, file.newest);
}

export const describeUses = (uses, text: string): string[] =>
  uses.map(({ kind, span }) => `${span.start} ${kind} ${text.slice(span.start, span.end)}`).sort();
