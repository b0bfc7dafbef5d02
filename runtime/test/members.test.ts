import assert from "node:assert/strict";
import { inspect } from "node:util";
import {
  Enum,
  EnumLookupError,
  EnumOperationError,
  Flag,
  globalEnum,
  IntEnum,
  IntFlag,
  member,
  nonmember,
  StrEnum,
} from "@enumlens/runtime";
import { assertRefused, names } from "./support.js";

const Metal = Enum("Metal", { IRON: 26, COPPER: 29, FERRUM: 26, GOLD: 79 });

describe("an enum", () => {
  it("finds members by value and by name", () => {
    assert.deepEqual([26, 29n, Metal.GOLD].map(Metal.fromValue), [Metal.IRON, Metal.COPPER, Metal.GOLD]);
    assert.equal(Metal.fromName("FERRUM"), Metal.IRON);
    assert.equal(Metal.tryFromValue(1), undefined);
    assert.equal(Enum("E", { A: [1, { b: 2 }] }).fromValue([1, { b: 2 }]).name, "A");
  });

  it("iterates, reverses and counts without aliases", () => {
    assert.deepEqual(names(Metal), ["IRON", "COPPER", "GOLD"]);
    assert.deepEqual(names(Metal.reversed()), ["GOLD", "COPPER", "IRON"]);
    assert.deepEqual([Metal.size, Metal.members.size], [3, 4]);
    const keys: string[] = [];
    for (const key in Metal) keys.push(key);
    assert.deepEqual(keys, ["IRON", "COPPER", "FERRUM", "GOLD"]);
  });

  it("knows its members and their values", () => {
    const twin = Enum("Metal", { IRON: 26 }).IRON;
    assert.deepEqual([Metal.IRON, 26, "IRON", twin, null].map(Metal.has), [true, true, false, false, false]);
    assert.deepEqual(
      [Metal.IRON, 26, twin, Metal].map((each) => each instanceof Metal),
      [true, false, false, false],
    );
    assert.equal(Metal.IRON.enum, Metal);
  });

  it("names the enum, the input and the nearest name when a lookup fails", () => {
    assert.throws(() => Metal.fromName("COPER"), EnumLookupError);
    const message = "Metal: 'COPER' is not the name of a member; the nearest is COPPER";
    assert.throws(() => Metal.fromName("COPER"), {
      message,
      enumName: "Metal",
      input: "COPER",
      nearest: "COPPER",
    });
    assert.throws(() => Metal.fromValue(80), {
      message: "Metal: 80 is not the value of a member; the nearest is GOLD",
    });
    assert.throws(() => StrEnum("E", { GET: "fetch", PUT: "store" }).fromValue("stoer"), { nearest: "PUT" });
    assert.throws(() => Metal.fromValue("gold"), { nearest: "GOLD" });
  });

  it("answers any input with a short lookup error", () => {
    let deep: unknown[] = [];
    for (let depth = 0; depth < 50_000; depth++) deep = [deep];
    const inputs = [
      "constructor",
      "__proto__",
      undefined,
      null,
      NaN,
      Symbol("s"),
      Object.create(null),
      "x".repeat(1e6),
      deep,
      () => 1,
    ];
    for (const input of inputs)
      for (const lookup of [Metal.fromValue, Metal.fromName, Metal.fromJSON])
        assert.throws(
          () => lookup(input),
          (error) => error instanceof EnumLookupError && error.message.length < 250,
        );
  });

  it("asks the missing hook last", () => {
    const Mode = StrEnum("Mode", "FAST SAFE", {
      missing(value) {
        return value === "broken" ? 1 : this.members.get(String(value).toUpperCase());
      },
    });
    assert.equal(Mode.fromValue("Fast"), Mode.FAST);
    assert.equal(Mode.has("Fast"), false);
    assert.throws(() => Mode.fromValue("slow"), EnumLookupError);
    assert.throws(() => Mode.fromValue("broken"), {
      message: "Mode: missing('broken') gave 1, which is no member",
    });
  });

  it("takes further names and values for a member", () => {
    const E = Enum("E", "A B");
    assert.equal(E.addAlias("FIRST", E.A).FIRST, E.A);
    E.addAlias("FIRST", E.A);
    E.addValueAlias("one", E.A);
    assert.deepEqual([E.fromName("FIRST"), E.fromValue("one"), E.size], [E.A, E.A, 2]);
    assertRefused(() => E.addAlias("B", E.A), "E: 'B' is already defined");
    assertRefused(() => E.addAlias("__proto__", E.A), /is reserved/);
    assertRefused(() => E.addValueAlias(2, E.A), "E: 2 is already the value of <E.B: 2>");
    assert.throws(() => E.addAlias("C", Metal.IRON), EnumOperationError);
  });

  it("cannot be changed", () => {
    const properties = [
      [Metal, "IRON"],
      [Metal, "fromValue"],
      [Metal.IRON, "value"],
      [Metal.IRON, "extra"],
    ];
    for (const [owner, key] of properties) assert.equal(Reflect.set(owner, key, 0), false, key);
    assert.equal(Reflect.deleteProperty(Metal, "IRON"), false);
    assert.throws(() => Metal.members.delete("IRON"), EnumOperationError);
    Metal.reversed().pop();
    assert.equal(Metal.size, 3);
  });
});

describe("a member", () => {
  it("prints as in Python", () => {
    assert.deepEqual(
      [Metal.IRON.repr(), `${Metal.IRON}`, "" + Metal.IRON],
      ["<Metal.IRON: 26>", "Metal.IRON", "Metal.IRON"],
    );
    assert.equal(
      inspect({ Metal, found: [Metal.GOLD] }),
      "{ Metal: <enum 'Metal'>, found: [ <Metal.GOLD: 79> ] }",
    );
    const value = [
      true,
      null,
      1e23,
      2 ** 53,
      1e-7,
      -Infinity,
      NaN,
      2n ** 64n,
      { k: ["v"] },
      Metal.IRON,
      new Map(),
    ];
    assert.equal(
      Enum("E", { A: value }).A.repr(),
      "<E.A: (True, None, 1e+23, 9007199254740992.0, 1e-07, -inf, nan, 18446744073709551616, {'k': ('v',)}, <Metal.IRON: 26>, <Map object>)>",
    );
  });

  it("of a plain enum is neither ordered nor equal to its value", () => {
    assert.throws(() => Metal.IRON < Metal.GOLD, {
      message: "Metal: <Metal.IRON: 26> is not a number; use .value",
    });
    assert.equal(Metal.IRON == 26, false);
  });

  it("of an IntEnum or StrEnum coerces to its value", () => {
    const [Rank, Word] = [IntEnum("Rank", "LOW HIGH"), StrEnum("Word", "YES NO")];
    assert.deepEqual(
      [Rank.HIGH + 1, `${Rank.HIGH}`, Rank.LOW < Rank.HIGH, Rank.LOW == 1, "abc"[Rank.LOW]],
      [3, "2", true, true, "b"],
    );
    assert.deepEqual([Word.YES + "!", Word.YES == "yes", { no: 0 }[Word.NO]], ["yes!", true, 0]);
    assert.equal(Metal.fromValue(IntEnum("Z", { FE: 26 }).FE), Metal.IRON);
  });

  it("has its methods, getters and data", () => {
    const Ore = Enum(
      "Ore",
      { BOG: member(1, { grade: 40 }) },
      {
        init: (code) => ({ label: `#${code}` }),
        methods: {
          get isRich() {
            return this.grade > 50;
          },
          toString() {
            return `ore ${this.label}`;
          },
          repr() {
            return this.name;
          },
        },
        statics: {
          cheapest() {
            return this.BOG;
          },
        },
      },
    );
    assert.deepEqual(
      [Ore.BOG.isRich, `${Ore.BOG}`, inspect(Ore.BOG), Ore.cheapest()],
      [false, "ore #1", "BOG", Ore.BOG],
    );
  });

  it("prints as a module's constant after globalEnum()", () => {
    const { ON } = globalEnum(Enum("Power", "ON"), "grid");
    assert.deepEqual([ON.repr(), `${ON}`], ["grid.ON", "ON"]);
    const { A, B } = globalEnum(IntFlag("Bits", "A B"), "grid");
    assert.deepEqual([A.or(B, 8).repr(), A.and(B).repr(), `${B}`], ["grid.A|grid.B|8", "grid.Bits(0)", "2"]);
    assert.equal(`${globalEnum(IntEnum("E", "A"), "grid", { updateStr: true }).A}`, "A");
  });
});

describe("a base", () => {
  const Base = Flag(
    "Base",
    {},
    {
      boundary: "KEEP",
      methods: {
        tag() {
          return `${this.enum.enumName}/${this.name}`;
        },
        level: () => 1,
      },
      statics: {
        first() {
          return [...this][0];
        },
      },
    },
  );

  it("passes on its kind, options and behaviour", () => {
    const E = Base.extend("Middle", {}, { methods: { level: () => 2 } }).extend("E", "A B");
    assert.deepEqual([E.fromValue(5).tag(), E.A.level(), E.first()], ["E/A|4", 2, E.A]);
    assert.equal(Base.extend("F", "A").A.level(), 1);
  });

  it("passes on its constants", () => {
    assert.equal(Enum("Limited", { MOST: nonmember(9) }).extend("E", "A").MOST, 9);
  });

  it("lets a member take the name of an inherited static", () => {
    assert.equal(Base.extend("E", "first").first.value, 1);
  });

  it("must have no members", () => {
    assertRefused(() => Metal.extend("More", { TIN: 50 }), "More: cannot extend Metal, which has members");
    assert.throws(() => Base.fromValue(0), EnumLookupError);
  });
});
