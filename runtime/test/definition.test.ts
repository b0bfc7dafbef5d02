import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import {
  alias,
  auto,
  combine,
  Enum,
  Flag,
  IntEnum,
  member,
  nonmember,
  StrEnum,
  unique,
} from "@enumlens/runtime";
import { assertRefused, names, values } from "./support.js";

describe("defining an enum", () => {
  it("takes an object, names, a string, pairs and any iterable", () => {
    const entries = [
      ["OAK", 1],
      ["ASH", 2],
    ] as const;
    const sources = [
      { OAK: 1, ASH: 2 },
      ["OAK", "ASH"],
      "OAK ASH",
      " OAK,\nASH, ",
      entries,
      new Map(entries),
      new Set(["OAK", "ASH"]),
      [entries[0], "ASH"],
      runInNewContext("({ OAK: 1, ASH: 2 })"),
    ];
    for (const source of sources)
      assert.deepEqual(
        [...Enum("Tree", source)].map((tree) => tree.repr()),
        ["<Tree.OAK: 1>", "<Tree.ASH: 2>"],
      );
  });

  it("counts from start", () => {
    assert.deepEqual(values(Enum("E", "A B", { start: 0 })), [0, 1]);
    assert.deepEqual(values(IntEnum("E", { A: auto(), B: auto() }, { start: 2n ** 64n })), [
      2n ** 64n,
      2n ** 64n + 1n,
    ]);
    assert.deepEqual(values(Flag("E", "A B", { start: 8 })), [8, 16]);
  });

  it("continues auto() from the highest value, also inside an array", () => {
    assert.deepEqual(values(Enum("E", { A: 5, B: 1, C: auto() })), [5, 1, 6]);
    assert.deepEqual(values(Enum("E", { A: [auto(), "a"], B: [auto(), "b"] })), [
      [1, "a"],
      [2, "b"],
    ]);
    assert.deepEqual(values(StrEnum("E", { UP: auto(), DOWN: "d" })), ["up", "d"]);
    assertRefused(() => Enum("E", { A: "a", B: auto() }), /^E: auto\(\) cannot give B a value/);
  });

  it("lets no auto() be rounded into an alias", () => {
    assertRefused(
      () => Enum("E", { A: Number.MAX_SAFE_INTEGER, B: auto() }),
      /B = 9007199254740992 is too large/,
    );
    assertRefused(() => Enum("E", { A: 2 ** 60, B: auto() }), /B = .* is too large/);
  });

  it("asks generateNextValue", () => {
    const generateNextValue = (name, start, count, last) => `${name}:${start}:${count}:${last.join()}`;
    assert.deepEqual(values(Enum("E", { A: "a", B: auto() }, { generateNextValue, start: 4 })), [
      "a",
      "B:4:1:a",
    ]);
  });

  it("makes an alias of a repeated value", () => {
    const Tree = Enum("Tree", { LIME: 1, ASH: 2, LINDEN: 1, TILIA: alias("LINDEN"), ELM: auto() });
    assert.equal(Tree.LINDEN, Tree.LIME);
    assert.equal(Tree.TILIA.name, "LIME");
    assert.deepEqual(names(Tree), ["LIME", "ASH", "ELM"]);
    assert.deepEqual([...Tree.members.keys()], ["LIME", "ASH", "LINDEN", "TILIA", "ELM"]);
    assertRefused(
      () => Enum("E", { OAK: 1, B: alias("OKA") }),
      "E: 'OKA' is not an earlier member; the nearest is OAK",
    );
  });

  it("compares arrays, plain objects and dates by content", () => {
    const loop = () => {
      const list: unknown[] = [];
      list.push(list);
      return list;
    };
    const equal = [
      [1, 1n],
      [0, -0],
      [NaN, NaN],
      [
        [1, ["a"]],
        [1n, ["a"]],
      ],
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
      [new Date(5), new Date(5)],
      [loop(), loop()],
    ];
    const different = [
      [1, true],
      [1, "1"],
      [null, undefined],
      [[1], ["1"]],
      [[], {}],
      [["a,b"], ["a", "b"]],
      [[[1], 2], [[1, 2]]],
      [Symbol("a"), Symbol("a")],
      [/a/, /a/],
      [{ a: "b" }, { b: "a" }],
    ];
    for (const [A, B] of equal) assert.equal(Enum("E", { A, B }).size, 1);
    for (const [A, B] of different) assert.equal(Enum("E", { A, B }).size, 2);
  });

  it("keeps functions, nonmember(), private and ignored names out of the members", () => {
    const twice = (x) => 2 * x;
    const E = Enum(
      "E",
      { A: member(twice), twice, LIMIT: nonmember(9), _E__kept: 3, tmp: 4 },
      { ignore: "tmp" },
    );
    assert.deepEqual([...E.members.keys()], ["A"]);
    assert.deepEqual([E.A.value, E.twice, E.LIMIT, E._E__kept, "tmp" in E], [twice, twice, 9, 3, false]);
  });

  it("refuses a name that is used twice", () => {
    assertRefused(() => Enum("E", "A B A"), "E: 'A' is already defined");
    assertRefused(() => Enum("E", "A", { methods: { A() {} } }), "E: 'A' is already defined");
    assertRefused(
      () =>
        Enum("E", [
          ["A", nonmember(1)],
          ["A", 2],
        ]),
      "E: 'A' is already defined",
    );
  });

  it("checks the order", () => {
    assert.equal(Enum("E", { A: 1, B: 2, C: 1 }, { order: "A B" }).size, 2);
    assertRefused(
      () => Enum("E", "A B", { order: ["B", "A"] }),
      "E: the members are ('A', 'B'), but order says ('B', 'A')",
    );
  });

  it("lets members be called name, value, length or constructor", () => {
    const list = [
      "name",
      "value",
      "length",
      "constructor",
      "prototype",
      "hasOwnProperty",
      "valueOf",
      "toJSON",
      "then",
      "a b",
    ];
    const Field = Enum("Field", list);
    assert.deepEqual(
      list.map((name) => Field[name].name),
      list,
    );
    assert.deepEqual(Object.keys(Field), list);
    assert.deepEqual([Field.enumName, Field.value.value, Field.name.repr()], ["Field", 2, "<Field.name: 1>"]);
  });

  it("refuses the names that would not work", () => {
    for (const name of ["__proto__", "_missing_", "_odd_", "mro", ""])
      assertRefused(() => Enum("E", [name]), /is reserved/);
    assertRefused(() => Enum("E", { __proto__: auto() }), /'__proto__' is reserved/);
    assertRefused(() => Enum("E", JSON.parse('{ "__proto__": 1 }')), /'__proto__' is reserved/);
    assertRefused(() => Enum("E", { B: 1, 7: 2 }), /'7' loses its place/);
    const api = Object.getOwnPropertyNames(Object.getPrototypeOf(Enum("E", "A")));
    assert.ok(api.includes("size"));
    for (const name of api) assertRefused(() => Enum("E", [name]), /is a property of every enum/);
  });

  it("refuses values of the wrong type", () => {
    assertRefused(() => IntEnum("E", { A: "1" }), "E: A = '1' is not an integer");
    assertRefused(() => IntEnum("E", { A: 1.5 }), "E: A = 1.5 is not an integer");
    assertRefused(() => StrEnum("E", { A: 1 }), "E: A = 1 is not a string");
    assertRefused(() => Enum("E", { A: 1, B: combine("A") }), /for flags only/);
  });

  it("refuses malformed arguments", () => {
    assertRefused(() => Enum({ A: 1 }), /cannot be the name of an enum/);
    assertRefused(() => Enum("E"), /undefined is not an object, a list or a string/);
    assertRefused(() => Enum("E", [1]), "E: 1 is neither a name nor a [name, value] pair");
    assertRefused(
      () =>
        Enum("E", {
          get A() {
            return 1;
          },
        }),
      /belongs in methods/,
    );
    assertRefused(() => Enum("E", "A", { strat: 0 }), "E: 'strat' is not an option; the nearest is start");
    assertRefused(() => Enum("E", "A", { start: "0" }), /'start' must be a safe integer/);
    assertRefused(() => Enum("E", "A", { boundary: "KEEP" }), /flags only/);
    assertRefused(() => Enum("E", "A", { methods: { value() {} } }), /cannot be a method/);
    assertRefused(() => Enum("E", "A", { statics: { size: 1 } }), /property of every enum/);
    assertRefused(() => Enum("E", { A: member(1, { name: "x" }) }), /cannot be data of A/);
  });

  it("builds 10,000 members with one call of each hook per member", () => {
    let calls = 0;
    const list = Array.from({ length: 10_000 }, (_, index) => `M${index}`);
    const E = unique(Enum("E", list, { init: () => void calls++ }));
    assert.deepEqual([E.size, calls, E.fromValue(10_000).name], [10_000, 10_000, "M9999"]);
  });
});
