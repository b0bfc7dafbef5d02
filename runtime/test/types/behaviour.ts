import { auto, Enum, IntEnum, member, type MemberOf, nonmember, StrEnum } from "@enumlens/runtime";
import { some, typeOf } from "./expect.js";

const Coin = Enum(
  "Coin",
  { PENNY: [1, 2.5], DIME: [10, 2.3] },
  {
    init: ([cents, grams]) => ({ cents, grams }),
    methods: {
      get dollars(): number {
        return this.cents / 100;
      },
      worth(count: number) {
        return this.dollars * count;
      },
      isSmallest() {
        return this === this.enum.PENNY;
      },
    },
    statics: {
      smallest() {
        return this.PENNY;
      },
      get total(): number {
        return [...this].reduce((sum, coin) => sum + coin.dollars, 0);
      },
    },
    missing(value) {
      return value === 1 ? this.PENNY : undefined;
    },
  },
);
typeOf(Coin.DIME.cents).is<1 | 10>();
typeOf(Coin.DIME.worth(2)).is<number>();
typeOf(Coin.DIME.isSmallest()).is<boolean>();
typeOf(Coin.smallest().name).is<"PENNY">();
typeOf(Coin.total).is<number>();
// @ts-expect-error: data is read-only
Coin.DIME.cents = 1;

const Reply = IntEnum("Reply", {
  FINE: member(200, { phrase: "Fine" }),
  GONE: member(auto(), { phrase: "Gone" }),
});
typeOf(Reply.FINE.value).is<200>();
typeOf(some<MemberOf<typeof Reply>>().phrase).is<"Fine" | "Gone">();

// Hooks decide the type of the values, in a base too.
const Named = Enum("Named", {}, { generateNextValue: (name) => name });
typeOf(Named.extend("Wind", ["EAST"]).EAST.value).is<string>();
const Hex = IntEnum("Hex", { A: "ff" }, { toValue: (digits) => parseInt(digits, 16) });
typeOf(Hex.A.value).is<number>();

// A base passes on its kind, methods and statics.
const Loud = StrEnum(
  "Loud",
  {},
  {
    methods: {
      shout() {
        return this.value.toUpperCase();
      },
    },
    statics: { volume: 11 },
  },
);
const Call = Loud.extend("Louder", {}, { methods: { twice: (): number => 2 } }).extend("Call", ["AHOY"]);
typeOf(Call.AHOY.shout()).is<string>();
typeOf(Call.AHOY.twice()).is<number>();
typeOf(Call.AHOY.value).is<"ahoy">();
typeOf(Call.volume).is<number>();
typeOf(Enum("Limited", { MOST: nonmember(9) }).extend("E", "A").MOST).is<9>();

// @ts-expect-error: not an option
Enum("E", "A", { strat: 0 });
// @ts-expect-error: for flags only
Enum("E", "A", { boundary: "KEEP" });
