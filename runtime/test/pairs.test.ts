import assert from "node:assert/strict";
import { Enum, Flag, IntEnum, IntFlag, pairs, StrEnum, unique } from "@enumlens/runtime";
import { assertRefused, values } from "./support.js";

const LISTS = { unpaired: ["SUN", "COMET"], paired: ["MARS", "VENUS"] };

describe("pairs", () => {
  for (const [kind, define] of Object.entries({ Enum, IntEnum, Flag, IntFlag })) {
    it(`lead to the partner and back in ${kind}`, () => {
      const Planet = unique(define("Planet", pairs(LISTS)));
      assert.deepEqual(
        [...Planet.members.values()].map((planet) => [planet.name, planet.BIZARRO.name]),
        [
          ["SUN", "SUN"],
          ["COMET", "COMET"],
          ["MARS", "BIZARRO_MARS"],
          ["BIZARRO_MARS", "MARS"],
          ["VENUS", "BIZARRO_VENUS"],
          ["BIZARRO_VENUS", "VENUS"],
        ],
      );
      assert.equal(Planet.MARS.BIZARRO, Planet.BIZARRO_MARS);
    });
  }

  it("have adjacent values in an enum", () => {
    assert.deepEqual(values(Enum("E", pairs(LISTS))), [-1, -2, 2, 3, 4, 5]);
  });

  it("differ in the marker bit in a flag, as do their combinations", () => {
    const E = Flag("E", pairs(LISTS));
    assert.deepEqual([E._BIZARRO, ...values(E.members.values())], [1, 0, 2, 4, 5, 8, 9]);
    const both = E.MARS.or(E.VENUS);
    assert.deepEqual([both.BIZARRO.value, both.BIZARRO.BIZARRO], [13, both]);
    assert.equal(Flag("E", pairs({ paired: ["A"] })).fromValue(0).BIZARRO.value, 0);
  });

  it("take any prefix, a base and options", () => {
    const Base = Enum(
      "Base",
      {},
      {
        methods: {
          repr() {
            return this.name;
          },
        },
      },
    );
    const Matter = Base.extend("Matter", pairs({ paired: ["QUARK"], prefix: "ANTI" }), { json: "name" });
    assert.deepEqual(
      [Matter.QUARK.ANTI.repr(), JSON.stringify(Matter.ANTI_QUARK.ANTI)],
      ["ANTI_QUARK", '"QUARK"'],
    );
    assert.equal("BIZARRO" in Matter.QUARK, false);
  });

  it("go past 53 bits only as bigints", () => {
    const paired = Array.from({ length: 100 }, (_, index) => `P${index}`);
    assert.equal(Flag("E", pairs({ paired }), { bigint: true }).P99.BIZARRO.value, (1n << 100n) + 1n);
    assertRefused(() => Flag("E", pairs({ paired })), /P52 = .* bigint: true/);
  });

  it("check lists that come from a file", () => {
    const from = (json) => () => Enum("E", pairs(JSON.parse(json)));
    assert.equal(from('{ "paired": ["A"], "prefix": "UN" }')().fromName("A").UN.name, "UN_A");
    assertRefused(from('{ "paired": "A" }'), "E: 'paired' must be a list of names");
    assertRefused(from('{ "unpaired": ["A"] }'), "E: 'paired' is missing");
    assertRefused(from('{ "pared": ["A"] }'), /the nearest is paired/);
    assertRefused(from('{ "paired": ["A", "BIZARRO_A"] }'), "E: 'BIZARRO_A' is already defined");
    assertRefused(from('{ "paired": ["A"], "unpaired": ["A"] }'), "E: 'A' is already defined");
    assertRefused(from('{ "paired": ["A"], "prefix": "value" }'), /property of every member/);
    assertRefused(from("null"), /not an object/);
    assertRefused(() => StrEnum("E", pairs(LISTS)), /is not a string/);
  });
});
