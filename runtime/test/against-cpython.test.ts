import assert from "node:assert/strict";
import fc from "fast-check";
import * as runtime from "@enumlens/runtime";
import { pyodide } from "../../test-support/cpython.js";

const RUNS = Number(process.env.RUNS ?? 200);
const SEED = Number(process.env.SEED ?? 31);

// Each side answers the same questions about a case; an exception is the answer "raises".
const OBSERVE = `
import builtins
from enum import *
def attempt(question):
    try: return question()
    except (ValueError, TypeError, KeyError, NameError): return "raises"
def show(x):
    if not isinstance(x, Enum): return repr(x)
    if not isinstance(x, Flag): return [repr(x), str(x)]
    # Python's iteration yields None or fails on a negative value, and on a bit that only a combination has.
    iterable = x._value_ >= 0 and not x._value_ & E._flag_mask_ & ~E._singles_mask_
    singles = [each._name_ for each in (x if iterable else filter(x.__contains__, E))]
    return [repr(x), str(x), len(x), not x, singles]
def observe(case):
    global E
    exec(case["source"], globals())
    probes = [eval(probe) for probe in case["probes"]]
    seen = {
        "class": repr(E), "size": len(E),
        "members": [[name, show(each)] for name, each in E.__members__.items()],
        "reversed": [each._name_ for each in reversed(E)],
        "checks": [attempt(lambda: verify(EnumCheck[name])(E) is E) for name in case["checks"]],
        "has": [probe in E for probe in probes],
        "lookups": [attempt(lambda: show(E(probe))) for probe in probes],
    }
    if issubclass(E, Flag):
        found = [each for each in [*E.__members__.values(), *(attempt(lambda: E(p)) for p in probes)] if isinstance(each, E)]
        seen["operations"] = [
            [attempt(lambda: show(result())) for result in (lambda: a | b, lambda: a & b, lambda: a ^ b, lambda: ~a)] + [b in a]
            for a, b in zip(found, found[1:] + found[:1])
        ]
        seen["integers"] = [attempt(lambda: show(a ^ probe)) for a, probe in zip(found, probes)]
    return seen
builtins.observe_runtime_case = lambda case: attempt(lambda: observe(case))
`;

function attempt(question) {
  try {
    return question();
  } catch (error) {
    if (error instanceof runtime.EnumError) return "raises";
    throw error;
  }
}

function show(x) {
  if (typeof x !== "object") return String(x);
  if (!("or" in x)) return [x.repr(), String(x)];
  return [x.repr(), String(x), x.size, x.isEmpty, [...x].map((each) => each.name)];
}

function observe({ kind, source, options, probes, checks }) {
  const E = runtime[kind]("E", source, options);
  const seen = {
    class: String(E),
    size: E.size,
    members: [...E.members].map(([name, each]) => [name, show(each)]),
    reversed: E.reversed().map((each) => each.name),
    checks: checks.map((check) => attempt(() => runtime.verify(E, check) === E)),
    has: probes.map(E.has),
    lookups: probes.map((probe) => attempt(() => show(E.fromValue(probe)))),
  };
  if (!kind.endsWith("Flag")) return seen;
  const found = [...E.members.values(), ...probes.map(E.tryFromValue)].filter((each) => each instanceof E);
  for (const each of found) assert.equal(E.fromJSON(JSON.parse(JSON.stringify(each))), each);
  const operations = found.map((a, index) => {
    const b = found[(index + 1) % found.length];
    const results = [() => a.or(b), () => a.and(b), () => a.xor(b), () => a.invert()];
    return [...results.map((result) => attempt(() => show(result()))), a.has(b)];
  });
  const integers = found.slice(0, probes.length).map((a, index) => attempt(() => show(a.xor(probes[index]))));
  return { ...seen, operations, integers };
}

function python(value) {
  if (value === null) return "None";
  if (Array.isArray(value)) return `(${value.map((item) => `${python(item)},`).join("")})`;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "number" && !Number.isSafeInteger(value)) return `float("${value}")`;
  if (typeof value !== "object") return String(value);
  if ("names" in value) return value.names.join(" | ");
  if ("value" in value) return `nonmember(${python(value.value)})`;
  return value.name ?? "auto()";
}

function pythonSource({ kind, source, options: { boundary, start, order, ignore } }) {
  const keywords = boundary ? `, boundary=${boundary}` : "";
  if (start !== undefined) return `E = ${kind}("E", ${python(source)}, start=${start}${keywords})`;
  const hooks = Object.entries({ _ignore_: ignore, _order_: order }).filter(([, names]) => names);
  const lines = [...hooks, ...source].map(([name, value]) => `    ${name} = ${python(value)}`);
  return [`class E(${kind}${keywords}):`, ...lines].join("\n");
}

const NAMES = ["A", "B", "C", "D", "F", "G", "H", "name", "value", "length", "constructor", "_x"];
const rarely = (rare, usual) => fc.oneof({ arbitrary: rare, weight: 1 }, { arbitrary: usual, weight: 7 });
const names = rarely(
  fc.array(fc.constantFrom(...NAMES, "mro", "_odd_"), { minLength: 1, maxLength: 4 }),
  fc.shuffledSubarray(NAMES, { minLength: 1, maxLength: 7 }),
);

/** Names with values, `auto()` and references to earlier members. */
function bodies(value, isFlag) {
  const step = fc.record({
    how: fc.nat(9),
    value,
    picks: fc.array(fc.nat(), { minLength: 2, maxLength: 3 }),
  });
  return fc.tuple(names, fc.array(step, { minLength: 7, maxLength: 7 })).map(([list, steps]) => {
    const members: string[] = [];
    return list.map((name, index) => {
      const { how, value, picks } = steps[index];
      const earlier = picks.map((pick) => members[pick % members.length]);
      // A constant called `name` or `value` breaks Python's own members.
      if (how === 9 && members.length > 0 && name !== "name" && name !== "value")
        return [name, runtime.nonmember(value)];
      members.push(name);
      if (how === 8 && earlier[0]) return [name, runtime.alias(earlier[0])];
      if (how === 7 && earlier[0] && isFlag) return [name, runtime.combine(...earlier)];
      return [name, how < 3 ? runtime.auto() : value];
    });
  });
}

function cases(kinds, value, probe, checks, common = {}) {
  const isFlag = kinds[0] === "Flag";
  const boundary = fc.constantFrom(undefined, ...(isFlag ? ["STRICT", "CONFORM", "EJECT", "KEEP"] : []));
  const body = bodies(value, isFlag).chain((source) =>
    fc.record({
      source: fc.constant([...source, ["scratch", 1]]),
      order: rarely(
        fc.subarray(source.map(([name]) => name)).map((list) => list.join(" ")),
        fc.constant(undefined),
      ),
      ignore: fc.constant("scratch"),
    }),
  );
  const listed = fc.record({
    source: fc.oneof(
      names,
      names.map((list) => list.join(", ")),
    ),
    start: fc.nat(9),
  });
  return fc
    .tuple(fc.constantFrom(...kinds), rarely(listed, body), boundary, fc.array(probe, { maxLength: 5 }))
    .map(([kind, { source, ...options }, boundary, probes]) => {
      return { kind, source, options: { ...common, ...options, boundary }, probes, checks };
    });
}

const ALL_CHECKS = ["UNIQUE", "CONTINUOUS", "NAMED_FLAGS"];
const small = fc.integer({ min: -3, max: 9 });
const text = fc.oneof(
  fc.constantFrom("a", "b", "it's", 'a "b"', "'\"\\\n\t", "é\u00a0\u0001😀"),
  fc.string(),
);
// JavaScript cannot tell 1.0 from 1, so no sum may be whole.
const float = fc
  .tuple(fc.integer({ min: -999, max: 999 }), fc.nat(9))
  .map(([digits, shift]) => Number(`${digits}.5e-${shift}`));
const anything = fc.oneof(small, small, text, fc.constant(null), fc.array(fc.nat(1), { maxLength: 2 }));
const bitsAt = (places) =>
  fc
    .subarray(places, { maxLength: 3 })
    .map((chosen) => chosen.reduce((bits, place) => bits | (1n << BigInt(place)), 0n));
const singleAt = (places) => fc.constantFrom(...places).map((place) => 1n << BigInt(place));
const flagsAt = (places) => fc.oneof(singleAt(places), singleAt(places), bitsAt(places));
const signed = (bits) =>
  fc.oneof(
    bits,
    bits,
    bits.map((each) => ~each),
  );
const [LOW, WORD, WIDE] = [
  [0, 1, 2, 3, 4],
  [0, 1, 30, 31, 32, 44],
  [0, 31, 32, 52, 53, 64, 100],
];
const FLAGS = ["Flag", "IntFlag"];

const SUITES = {
  "integer values": cases(["Enum", "IntEnum"], small, small, ["UNIQUE", "CONTINUOUS"]),
  "values of any type": cases(["Enum"], anything, anything, ["UNIQUE"]),
  fractions: cases(["Enum"], float, float, ["UNIQUE"]),
  strings: cases(["StrEnum"], rarely(small, text), text, ["UNIQUE"]),
  "small flags": cases(FLAGS, flagsAt(LOW).map(Number), fc.integer({ min: -70, max: 70 }), ALL_CHECKS),
  "flags around bit 32": cases(
    FLAGS,
    flagsAt(WORD).map(Number),
    signed(bitsAt(WORD)).map(Number),
    ALL_CHECKS,
  ),
  "flags up to bit 100": cases(FLAGS, flagsAt(WIDE), signed(bitsAt(WIDE)), ALL_CHECKS, { bigint: true }),
  // With a negative member and CONFORM, Python's answer depends on what was looked up before.
  "negative flags": cases(FLAGS, rarely(small, flagsAt(LOW).map(Number)), fc.integer({ min: -40, max: 40 }), [
    "UNIQUE",
  ]).filter(({ options }) => options.boundary !== "CONFORM"),
};

describe("the runtime beside CPython", () => {
  before(async () => (await pyodide()).run(OBSERVE));

  for (const [title, arbitrary] of Object.entries(SUITES)) {
    it(`agrees on ${title}`, async () => {
      const interpreter = await pyodide();
      let built = 0;
      const agrees = fc.asyncProperty(arbitrary, async (each) => {
        const input = { source: pythonSource(each), probes: each.probes.map(python), checks: each.checks };
        const expected = await interpreter.run("OUTPUT = observe_runtime_case(INPUT)", input);
        if (expected !== "raises") built++;
        assert.deepEqual({ ...input, seen: attempt(() => observe(each)) }, { ...input, seen: expected });
      });
      await fc.assert(agrees, { numRuns: RUNS, seed: SEED, includeErrorInReport: true });
      assert.ok(built > RUNS / 4 && built < RUNS, `${built} of ${RUNS} definitions were valid`);
    });
  }
});
