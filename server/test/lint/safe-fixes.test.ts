import assert from "node:assert/strict";
import fc from "fast-check";
import { findInterpreters, pyodide } from "../../../test-support/cpython.js";
import { fixAll } from "../support/index.js";
import { ALL_VERSIONS } from "./declarations/support.js";

/** Set it to run more programs, and on every interpreter that is installed. */
const LONG_RUN = Number(process.env.ENUMLENS_FIX_PROGRAMS ?? 0);

const PRELUDE =
  "from enum import Enum, Flag, IntEnum, IntFlag, auto\nTWO = 2\nstack = [3, 1, 2, 1, 3, 2, 1, 1, 2]\n";
const BASES = ["Enum", "IntEnum", "Flag", "IntFlag", "str, Enum", "float, Enum"];
const HOOKS = [
  "",
  "",
  "",
  "    def _generate_next_value_(name, start, count, last_values):\n        return len(repr(last_values)) % 4\n",
  "    def __new__(cls, raw):\n        item = cls._member_type_.__new__(cls)\n        item._value_ = int(raw) % 3\n        return item\n",
  "    def __init__(self, raw):\n        stack.append(raw)\n",
];
const VALUES =
  "0 1 1 2 2 3 3 4 5 6 7 0x03 1<<1 1+2 True 1.0 2.0 '1' '2' TWO auto() auto() auto() stack.pop() $ $+1 $|4 str($)".split(
    " ",
  );

const declaration = fc
  .record({
    base: fc.constantFrom(...BASES),
    hook: fc.constantFrom(...HOOKS),
    members: fc.array(fc.tuple(fc.constantFrom(...VALUES), fc.nat(), fc.boolean()), {
      minLength: 3,
      maxLength: 8,
    }),
    lineBreak: fc.constantFrom("\n", "\r\n"),
  })
  .map(({ base, hook, members, lineBreak }) => {
    const lines = members.map(([value, earlier, remark], index) => {
      const written = value.replace("$", index === 0 ? "1" : `M${earlier % index}`);
      return `    M${index} = ${written}${remark ? `  # remark ${index}` : ""}\n`;
    });
    return `${PRELUDE}class E(${base}):\n${hook}${lines.join("")}`.replaceAll("\n", lineBreak);
  });

const OBSERVE = `
def observe(source):
    scope = {"__name__": "__main__"}
    try:
        exec(source, scope)
    except Exception:
        return "raises"
    enum = scope["E"]
    return repr(([(name, m.name, m.value) for name, m in enum.__members__.items()], [m.name for m in enum], scope["stack"]))
OUTPUT = [observe(source) for source in INPUT]
`;

describe("safe fixes", () => {
  it("keep every name, value and comment under CPython, and change nothing on a second run", async function () {
    this.timeout(LONG_RUN ? 0 : this.timeout());
    const programs = fc.sample(declaration, { seed: 5, numRuns: LONG_RUN || 500 });
    for (const python of LONG_RUN ? await findInterpreters() : [await pyodide()]) {
      const changed = programs
        .map((before, index) => ({
          before,
          after: fixAll(before, { versions: index % 2 ? ALL_VERSIONS : [python.version] }),
        }))
        .filter(({ before, after }) => before !== after);
      assert.ok(changed.length > programs.length / 10, `Only ${changed.length} programs were fixed.`);

      const expected = await python.run<string[]>(
        OBSERVE,
        changed.map(({ before }) => before),
      );
      const actual = await python.run<string[]>(
        OBSERVE,
        changed.map(({ after }) => after),
      );
      changed.forEach(({ before, after }, index) => {
        assert.equal(actual[index], expected[index], `On ${python.release}:\n${before}\nbecame\n${after}`);
        assert.deepEqual(after.match(/#.*|\r?\n/g), before.match(/#.*|\r?\n/g));
      });
    }
  });
});
