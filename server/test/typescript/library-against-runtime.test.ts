import assert from "node:assert/strict";
import fc from "fast-check";
import { EnumDefinitionError } from "../../../runtime/src/index.js";
import { check } from "../../src/lint/check.js";
import { analyzeFile, Choices, runScript } from "./support.js";

const RUNS = Number(process.env.RUNS ?? 2000);
const KINDS = ["Enum", "IntEnum", "StrEnum", "Flag", "IntFlag"];
const NAMES = "A B C D E F G name constructor".split(" ");
const ODD_NAMES = [
  "size",
  "mro",
  "_x_",
  "__x__",
  "_order_",
  "_E__x",
  "_y",
  "",
  "7",
  "a-b",
  "__proto__",
  "BIZARRO_A",
];
const INTEGERS = "0 1 2 3 4 5 8 -1 6 1<<4 2**31 2**52 K".split(" ");
const STRINGS = ['"a"', '"b"', "'A'", "`c`", '"a"+"b"'];
const ODD_VALUES = [
  ...'1.5 NaN -0 2**53 1<<31 1<<32 1n 2n**60n true null undefined [1,2] [1,2n] ["1",2] [] {a:1,b:2} {b:2,a:1}'.split(
    " ",
  ),
  ...["() => 1", "class {}", "helper", '[auto(), "x"]', "[auto(), auto()]", "1", '"a"'],
];
const ODD_OPTIONS = [
  "strat: 1",
  "start: 1.5",
  'start: "1"',
  "bigint: 1",
  'boundary: "LOOSE"',
  "order: [1]",
  "methods: 3",
  "json: null",
  "start: undefined",
];

function generate(choose: Choices): string {
  const kind = choose.of(KINDS);
  const isFlag = kind.endsWith("Flag");
  const used: string[] = [];
  const quote = (text: string) => JSON.stringify(text);
  const someName = () => (used.length > 0 && !choose.onceIn(12) ? choose.of(used) : choose.of(NAMES));
  const newName = () => {
    const free = NAMES.filter((name) => !used.includes(name));
    return choose.onceIn(25) ? choose.of(ODD_NAMES) : choose.onceIn(25) ? someName() : choose.of(free);
  };
  const plain = () =>
    choose.onceIn(kind === "Enum" ? 3 : 20)
      ? choose.of(ODD_VALUES)
      : choose.of(kind === "StrEnum" ? STRINGS : INTEGERS);
  const value = (): string => {
    const pick = choose.below(14);
    if (pick < 6) return plain();
    if (pick < 10) return "auto()";
    if (pick === 10) return used.length > 0 ? `alias(${quote(someName())})` : "auto()";
    if (pick === 11)
      return isFlag || choose.onceIn(8) ? `combine(${choose.upTo(2, () => quote(someName()))})` : plain();
    const data = choose.of([
      "",
      "",
      ", { mass: 1 }",
      ", { mass: 2 }",
      ", { value: 1 }",
      ", { or: 1 }",
      ", 5",
    ]);
    return pick === 12 ? `member(${choose.onceIn(3) ? "auto()" : plain()}${data})` : `nonmember(${plain()})`;
  };
  const each = (print: (name: string) => string, most = 5) =>
    choose.upTo(most, () => {
      const name = newName();
      const text = print(name);
      used.push(name);
      return text;
    });
  const pair = (name: string) => `[${quote(name)}, ${value()}]`;
  const property = (name: string) => {
    const key = choose.onceIn(10) ? `[${quote(name)}]` : quote(name);
    if (choose.onceIn(30)) return choose.of([`${key}() {}`, `get ${key}() { return 1; }`]);
    return choose.onceIn(15) ? `...{ ${key}: ${value()} }` : `${key}: ${value()}`;
  };
  const sources = [
    () => `{ ${each(property)} }`,
    () => `{ ${each(property)} }`,
    () => quote(each((name) => name).join(choose.of([" ", ", "]))),
    () =>
      `[${each((name) => (choose.onceIn(40) ? choose.of(["5", '["A"]', "[1, 2]"]) : choose.onceIn(2) ? pair(name) : quote(name)))}]`,
    () => (choose.onceIn(2) ? `new Map([${each(pair)}])` : `new Set([${each(quote)}])`),
    () => {
      const prefix = choose.of([
        "",
        "",
        'prefix: "ANTI",',
        'prefix: "ANTI",',
        'prefix: "value",',
        'prefix: "",',
        "extra: 1,",
      ]);
      return `pairs({ ${prefix} unpaired: [${each(quote, 2)}], ${choose.onceIn(20) ? "" : `paired: [${each(quote, 3)}]`} })`;
    },
  ];
  const source = choose.onceIn(100) ? choose.of(["5", "null", "helper"]) : choose.of(sources)();

  const options = [
    () => `start: ${choose.of(["0", "5", "-2", "10n", "2 ** 53 - 1", "4"])}`,
    () => "bigint: true",
    () =>
      isFlag || choose.onceIn(5) ? `boundary: ${choose.of(["KEEP", '"STRICT"', "CONFORM"])}` : 'json: "name"',
    () => `ignore: ${choose.onceIn(2) ? quote(someName()) : `[${quote(someName())}]`}`,
    () => `order: ${quote((choose.onceIn(3) ? used.toReversed() : used).join(" "))}`,
    () =>
      `${choose.of(["methods", "statics"])}: { ${quote(choose.onceIn(3) ? newName() : "describe")}() {} }`,
    () => (choose.onceIn(3) ? choose.of(ODD_OPTIONS) : "missing() {}"),
  ];
  const someOptions = () => `{ ${choose.upTo(choose.onceIn(2) ? 2 : 0, () => choose.of(options)())} }`;
  const isExtended = choose.onceIn(4);
  const base = `const Base = ${kind}("Base", ${choose.onceIn(6) ? '"Z"' : "{}"}, ${someOptions()});`;
  const held = choose.onceIn(5);
  const call = `${isExtended ? "Base.extend" : kind}("E", ${held ? "source" : source}, ${someOptions()})`;
  const checks = ["UNIQUE", "CONTINUOUS", '"NAMED_FLAGS"', "CONTINUOUS, NAMED_FLAGS", '"UNIQ"'];
  const wrapped = choose.of([
    call,
    call,
    call,
    `unique(${call})`,
    `verify(${call}, ${choose.of(checks)})`,
    `globalEnum(${call}, "m")`,
  ]);
  return [
    `const { ${KINDS}, auto, alias, combine, member, nonmember, pairs, unique, verify, globalEnum, UNIQUE,`,
    '  CONTINUOUS, NAMED_FLAGS, KEEP, CONFORM } = require("@enumlens/runtime");',
    "const K = 2;\nfunction helper() {}",
    isExtended ? base : "",
    held ? `const source = ${source};` : "",
    `exports.E = ${wrapped};`,
  ].join("\n");
}

function outcomeOf(text: string) {
  try {
    return { made: runScript(text).E };
  } catch (error) {
    if (!(error instanceof EnumDefinitionError)) assert.fail(`${error}\n${text}`);
    return { violation: error.violation };
  }
}

describe("library enums beside the library", () => {
  it("finds an error exactly where the library throws, and else the same members", () => {
    const numbers = fc.noBias(fc.array(fc.nat({ max: 1e6 }), { minLength: 120, maxLength: 120 }));
    const kinds = new Set<string>();
    let built = 0;
    const agree = (choices: number[]) => {
      const text = generate(new Choices(choices));
      const { made, violation } = outcomeOf(text);
      const analysis = analyzeFile(text, "/main.cjs");
      const { findings, failures } = check(analysis);
      assert.deepEqual(failures, [], text);
      const errors = findings.filter(({ severity }) => severity === "error").map(({ message }) => message);
      const { enums } = analysis.newest;
      if (violation) {
        kinds.add(violation.kind);
        const ours = enums.flatMap(({ faults }) => faults.map((fault) => fault.violation.kind));
        assert.ok(
          errors.length > 0 && ours.includes(violation.kind),
          `${JSON.stringify(violation, (_, part) => (typeof part === "bigint" ? `${part}` : part))}, not ${ours}\n${text}`,
        );
        return;
      }
      built++;
      assert.deepEqual(errors, [], `${errors}\n${text}`);
      const model = enums.at(-1);
      const iterated = new Set([...made].map(({ name }) => name));
      const theirs = Array.from(made.members, ([name, { name: first, value }]) => ({
        name,
        aliasOf: first === name ? undefined : first,
        canonical: iterated.has(name),
        value:
          Object(value) === value
            ? undefined
            : typeof value === "string"
              ? JSON.stringify(value)
              : `${value}${typeof value === "bigint" ? "n" : ""}`,
      }));
      const ours = model.members.map(({ name, aliasOf, canonical }) => {
        const { value } = model.memberByName.get(aliasOf ?? name);
        return {
          name,
          aliasOf,
          canonical,
          value: ["array", "object", "function"].includes(value?.type)
            ? undefined
            : (value?.repr ?? "unknown"),
        };
      });
      assert.deepEqual(ours, theirs, `${JSON.stringify([ours, theirs])}\n${text}`);
      assert.ok(model.complete, text);
    };
    fc.assert(fc.property(numbers, agree), { seed: 11, numRuns: RUNS, endOnFailure: true });
    assert.ok(built > RUNS / 4 && built < RUNS * 0.8, `${built} of ${RUNS} were built`);
    const expected = `auto-cannot-continue duplicate-name extends-members not-continuous not-unique order-mismatch
      refused rejected-value reserved-name unnamed-bits`;
    assert.deepEqual([...kinds].sort(), expected.split(/\s+/));
  });
});
