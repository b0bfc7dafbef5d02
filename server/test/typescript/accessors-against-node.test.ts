import assert from "node:assert/strict";
import fc from "fast-check";
import type { Outcome } from "../../src/model/enum-model.js";
import { analyzeFile, Choices, IMPORTS, run } from "./support.js";

const RUNS = Number(process.env.RUNS ?? 1000);
const NAMES = ["A", "BIZARRO_A", "B", "BIZARRO_B"];
const OPERATORS = "=== !== === !== == < >= || && ?? + - ^ | &".split(" ");

/** How an accessor names its argument and the members. */
interface Dialect {
  readonly self: readonly string[];
  readonly owner: string;
  readonly lookUp: (value: string) => string;
}

function generateBody(choose: Choices, { self, owner, lookUp }: Dialect): string {
  const member = () => `${owner}.${choose.onceIn(8) ? choose.of(["GONE", "size"]) : choose.of(NAMES)}`;
  const expression = (depth: number): string => {
    const inner = () => expression(depth - 1);
    const leaves = [() => choose.of(self), member, () => choose.of(["0", "1", "2", "3", "12", '"A"', '""'])];
    const compounds = [
      () => `(${inner()} ${choose.of(OPERATORS)} ${inner()})`,
      () => `(${inner()} ${choose.of(OPERATORS)} ${inner()})`,
      () => `(${inner()} ? ${inner()} : ${inner()})`,
      () => lookUp(inner()),
      () => choose.of([`\`\${${inner()}}\``, `(${choose.of(["!", "-", "~"])}${inner()})`]),
    ];
    return choose.of(depth > 0 ? [...leaves, ...compounds] : leaves)();
  };
  const block = (depth: number, canBreak: boolean) =>
    choose.upTo(2, () => statement(depth - 1, canBreak)).join(" ");
  const statement = (depth: number, canBreak: boolean): string => {
    const clauses = () => choose.upTo(3, () => `case ${expression(1)}: ${block(depth, true)}`);
    const simple = [
      () => `return ${expression(2)};`,
      () => (canBreak ? "break;" : choose.of(["return;", "throw new Error();"])),
    ];
    const compounds = [
      () => `if (${expression(2)}) { ${block(depth, canBreak)} } else { ${block(depth, canBreak)} }`,
      () => {
        const all = clauses();
        if (choose.onceIn(2)) all.splice(choose.below(4), 0, `default: ${block(depth, true)}`);
        return `switch (${expression(1)}) { ${all.join(" ")} }`;
      },
    ];
    return choose.of(depth > 0 ? [...simple, ...compounds, ...compounds] : simple)();
  };
  return `${statement(2, false)} ${statement(0, false)}`;
}

function generateNative(choose: Choices): string {
  const values = choose.of([
    [0, 1, 2, 3],
    [2, 3, 4, 4],
    ['"A"', '"b"', '""', '"d"'],
  ]);
  const body = generateBody(choose, { self: ["e"], owner: "E", lookUp: (value) => `(${value} as E)` });
  const members = NAMES.map((name, index) => `${name} = ${values[index]}`);
  return `export enum E { ${members.join(", ")} }\nexport function bizarro(e: E): E { ${body} }`;
}

function generateMade(choose: Choices): string {
  const [kind, ...values] = choose.of([
    ["Enum", 0, 1, 2, 3],
    ["IntEnum", 0, 1, 2, 2],
    ["Flag", 1, 2, 4, 8],
    ["IntFlag", 1, 2, 4, 8],
    ["StrEnum", '"A"', '"b"', '""', '"d"'],
  ]);
  const body = generateBody(choose, {
    self: ["this", "this.value", "this.name"],
    owner: "this.enum",
    lookUp: (value) => `this.enum.fromValue(${value})`,
  });
  const members = NAMES.map((name, index) => `${name}: ${values[index]}`);
  const options = `{ methods: { get BIZARRO() { ${body} } } }`;
  return `${IMPORTS}export const E = ${kind}("E", { ${members.join(", ")} }, ${options});`;
}

/** Whether Node does what the outcome says. */
function holds(outcome: Outcome, E: Record<string, unknown>, read: () => unknown): boolean {
  let result: unknown;
  try {
    result = read();
  } catch {
    return outcome.kind === "raises";
  }
  if (outcome.kind === "member") return result === E[outcome.member.name];
  if (outcome.kind === "flags") return (result as { value?: unknown }).value === Number(outcome.bits);
  if (outcome.kind === "raises" || NAMES.some((name) => E[name] === result)) return false;
  return outcome.stray !== "undefined" || result === undefined;
}

describe("accessors of pairs in TypeScript, against Node", () => {
  for (const [kind, generate] of Object.entries({ function: generateNative, getter: generateMade })) {
    it(`tells what a ${kind} gives, or says nothing`, function () {
      this.timeout(RUNS * 60);
      let known = 0;
      const numbers = fc.array(fc.nat(9999), { maxLength: 200, size: "max" });
      const property = fc.property(numbers, (picks) => {
        const text = generate(new Choices(picks));
        const { E, bizarro = (member) => member.BIZARRO } = run(text);
        const [model] = analyzeFile(text).newest.enums;
        for (const member of model.members) {
          const outcome = model.attributes.get("BIZARRO").read(member);
          if (!outcome) continue;
          known++;
          const claim = `${member.name} gives ${outcome.kind} in\n${text.replace(IMPORTS, "")}`;
          assert.ok(
            holds(outcome, E, () => bizarro(E[member.name])),
            claim,
          );
        }
      });
      fc.assert(property, { seed: 1, numRuns: RUNS });
      assert.ok(known > (RUNS * NAMES.length) / 4, `only ${known} outcomes were known`);
    });
  }
});
