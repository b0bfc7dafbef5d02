import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { dataTypeAttributes } from "@enumlens/runtime/rules";
import { findInterpreters } from "../../../test-support/cpython.js";
import { check } from "../../src/lint/check.js";
import { USE_RULES } from "../../src/lint/rules/uses/index.js";
import { claimOf } from "../differential/use-trial.js";
import { analyzeText } from "../support/index.js";

const KINDS = readFileSync(new URL("fixtures/kinds.py", import.meta.url), "utf8");
const ENUMS = Array.from(KINDS.matchAll(/^class (\w+)\(.*(?:Enum|Flag)\b/gm), ([, name]) => name);
const VALUES = ["1", "0", "9", "-1", "-9", "1.0", "True", '"a"', '"A"', 'b"a"', "None", "(1,)"];
const OTHERS = [...VALUES, "Plain.B", "Text.A", "Whole.A", "Bits.A", "Mask.A", "Ranked.A", "Lenient.A"];
const ATTRIBUTES = [
  "A",
  "ALIAS",
  "C",
  "name",
  "value",
  "mro",
  "label",
  "upper",
  "bit_count",
  "is_integer",
  "count",
];

function expressionsOn(name: string): string[] {
  const member = `${name}.A`;
  return [
    ...ATTRIBUTES.flatMap((attribute) => [
      `${name}.${attribute}`,
      `${member}.${attribute}`,
      `${name}["${attribute}"]`,
    ]),
    ...OTHERS.flatMap((other) => [`${name}(${other})`, `${name}[${other}]`, `${other} in ${name}`]),
    ...["<", "+", "%", "|", "==", "!=", "is", "in"].flatMap((operator) =>
      [...OTHERS, `${name}.B`].flatMap((other) => [
        `${member} ${operator} ${other}`,
        `${other} ${operator} ${member}`,
      ]),
    ),
    ...["-", "+", "~"].map((operator) => operator + member),
    ...["", "!s", "!r", ":d", ":>12", ":.2f", ":+", ":s"].map((suffix) => `f"{${member}${suffix}}"`),
    ...['"%s" % X', '"%r" % X', '"{}".format(X)', "str(X)", "format(X)"].map((form) =>
      form.replace("X", member),
    ),
  ];
}

const RUN = `
import warnings
scope = {"__name__": "enum"}
exec(INPUT["kinds"], scope)
OUTPUT = []
for line in INPUT["lines"]:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            result = eval(line, scope)
        OUTPUT.append(str(result).strip() if type(result) in (str, bool) else "something")
    except Exception as error:
        OUTPUT.append(type(error).__name__)
`;

const interpreters = await findInterpreters();

for (const python of interpreters)
  describe(`the rules on uses, beside Python ${python.release}`, () => {
    it("claim only what happens", async () => {
      const lines = [...new Set(ENUMS.flatMap(expressionsOn))];
      const text = `${KINDS}${lines.join("\n")}\n`;
      const { findings, failures } = check(analyzeText(text, { versions: [python.version] }), USE_RULES);
      assert.deepEqual(failures, []);
      const flagged = findings.map(({ span }) =>
        text.slice(text.lastIndexOf("\n", span.start) + 1, text.indexOf("\n", span.end)),
      );
      const outcomes = await python.run<string[]>(RUN, { kinds: KINDS, lines: flagged });
      const wrong = findings.flatMap(({ message }, index) =>
        claimOf(message) === outcomes[index]
          ? []
          : `${flagged[index]} gives ${outcomes[index]}, but: ${message}`,
      );
      assert.deepEqual(wrong, []);
      assert.equal(new Set(findings.map(({ rule }) => rule)).size, USE_RULES.length);
      assert.ok(findings.length > 1000, `Only ${findings.length} findings.`);
    });

    it("know the attributes of the data types", async () => {
      const types = ["str", "bytes", "int", "float", "complex", "tuple", "frozenset"];
      const actual = await python.run(
        'OUTPUT = [[name for name in dir(eval(t)) if name[0] != "_"] for t in INPUT]',
        types,
      );
      assert.deepEqual(
        types.map((type) => dataTypeAttributes(type, python.version).sort()),
        actual,
      );
    });
  });
