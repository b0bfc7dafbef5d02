import assert from "node:assert/strict";
import { inspect } from "node:util";
import { check } from "../../src/lint/check.js";
import type { Analysis } from "../../src/model/analysis.js";
import { analyzeText, program } from "../support/index.js";

const TEXT = program(`
  from enum import Enum, Flag, auto, unique
  STEP = 2

  @unique
  class Tide(Enum):
      EBB: int = STEP
      FLOOD = auto()

      @property
      def other(self):
          return Tide(5 - self.value)

      def is_ebb(self):
          return self == 2

  class Rig(Flag):
      MAIN = 1
      JIB = 1

  def sail(rig: Rig):
      return rig < Rig.JIB, Tide.EBBB, Tide(9)
`);

function observed(analysis: Analysis) {
  const findings = check(analysis).findings.map(({ rule, span, message }) => ({ rule, span, message }));
  const models = analysis.newest.enums.map((model) => ({
    ...model,
    path: undefined,
    lookup: undefined,
    attributes: [...model.attributes.values()].map(({ name, place, read }) => [
      name,
      place?.span,
      model.members.map((member) => read?.(member)?.kind),
    ]),
    faults: model.faults.map(({ violation, span }) => [violation, span]),
  }));
  // The key of an object is its identity, which differs from run to run.
  return { findings, models: inspect(models, { depth: 8 }).replace(/'@\d+'/g, "") };
}

let fresh = 0;

describe("enums that are carried over an edit", () => {
  const edits: Record<string, (text: string) => string> = {
    "text above them": (text) => `# A comment.\n${text}`,
    "a constant that they read": (text) => text.replace("STEP = 2", "STEP = 7"),
    "the meaning of a base": (text) => text.replace("STEP = 2", "STEP = 2\nEnum = Flag"),
    "a name that stops being a builtin": (text) => text.replace("STEP = 2", "STEP = 2\nproperty = str"),
    "a decorator": (text) => text.replace("@unique", "@other"),
    "members added afterwards": (text) => `${text}Tide.EBB._add_alias_("EBBB")\n`,
    "a second binding of their name": (text) => `${text}Rig = int\n`,
    "a parameter that is rebound": (text) => text.replace("    return rig", "    rig = 1\n    return rig"),
  };
  for (const [what, edit] of Object.entries(edits)) {
    it(`are as on a fresh open after a change to ${what}`, () => {
      const before = observed(analyzeText(TEXT));
      const after = observed(analyzeText(edit(TEXT)));
      assert.notDeepEqual(after, before);
      assert.deepEqual(after, observed(analyzeText(edit(TEXT), { path: `fresh${++fresh}.py` })));
    });
  }

  it("are not built again", () => {
    const [first] = analyzeText(TEXT).newest.enums;
    const [second] = analyzeText(`${TEXT}# A comment.\n`).newest.enums;
    assert.equal(second?.members[0]?.name, "EBB");
    assert.equal(second.members[0], first?.members[0]);
  });
});
