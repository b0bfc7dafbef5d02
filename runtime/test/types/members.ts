import {
  alias,
  auto,
  Enum,
  IntEnum,
  member,
  type MemberOf,
  nonmember,
  StrEnum,
  unique,
} from "@enumlens/runtime";
import { some, typeOf } from "./expect.js";

const Tide = Enum("Tide", {
  LOW: 1,
  HIGH: "high",
  SLACK: [0, 0],
  EBB: alias("LOW"),
  PERIOD: nonmember(12.4),
});
type Tide = MemberOf<typeof Tide>;

// Names and values are literal.
typeOf(Tide.LOW.name).is<"LOW">();
typeOf(Tide.LOW.value).is<1>();
typeOf(Tide.HIGH.value).is<"high">();
typeOf(Tide.SLACK.value).is<readonly [0, 0]>();
typeOf(Tide.EBB).is<typeof Tide.LOW>();
typeOf(Tide.PERIOD).is<12.4>();
typeOf(Tide.enumName).is<"Tide">();
typeOf(some<Tide>().name).is<"LOW" | "HIGH" | "SLACK">();
typeOf(Tide.fromValue(1).name).is<"LOW" | "HIGH" | "SLACK">();
typeOf(Tide.tryFromValue(1)?.name).is<"LOW" | "HIGH" | "SLACK" | undefined>();
typeOf(Tide.fromName("EBB").name).is<"LOW">();
typeOf(Tide.fromName(some<string>()).name).is<"LOW" | "HIGH" | "SLACK">();
typeOf([...Tide].map((tide) => tide.name)).is<("LOW" | "HIGH" | "SLACK")[]>();
typeOf(Tide.addAlias("FLOOD", Tide.HIGH).FLOOD).is<typeof Tide.HIGH>();
typeOf(unique(Tide)).is<typeof Tide>();
// @ts-expect-error: no such member
void Tide.NEAP;
// @ts-expect-error: members are read-only
Tide.LOW = some<typeof Tide.LOW>();
// @ts-expect-error: so are their values
Tide.LOW.value = 1;
// @ts-expect-error: it has members
Tide.extend("More", { NEAP: 2 });

// Every form of source gives literal types.
typeOf(Enum("E", ["A", "B"]).B.value).is<2>();
typeOf(Enum("E", "A, B\n  C").C.value).is<3>();
typeOf(Enum("E", "A B", { start: 5 }).B.value).is<number>();
typeOf(Enum("E", "A B", { start: 5n }).B.value).is<bigint>();
typeOf(
  Enum("E", [
    ["A", 7],
    ["B", "b"],
  ]).B.value,
).is<"b">();
typeOf(Enum("E", { A: auto() }).A.value).is<number>();
typeOf(Enum("E", { A: [auto(), "a"] }).A.value).is<readonly [number, "a"]>();
typeOf(StrEnum("E", ["UP"]).UP.value).is<"up">();
typeOf(StrEnum("E", { UP: auto() }).UP.valueOf()).is<"up">();
typeOf(IntEnum("E", { A: 1, B: 2n }).A.value).is<1n>();
typeOf(Enum("E", some<string[]>()).fromName("A").value).is<number>();
typeOf(Enum("E", some<Map<string, Date>>()).fromName("A").value).is<Date>();
typeOf(Enum("E", some<Record<string, string>>()).size).is<number>();
// @ts-expect-error: it is ignored
void Enum("E", { A: 1, scratch: 2 }, { ignore: "scratch" }).scratch;
// @ts-expect-error: JavaScript would drop this key
Enum("E", { A: 1, __proto__: 2 });

// Of two names with one value, either may be the member's.
typeOf(Enum("E", { A: 1, B: 1, C: "1" }).B.name).is<"A" | "B">();

// Functions are no members unless they are marked.
const Step = Enum("Step", { DOUBLE: member((x: number) => 2 * x), helper: () => 1 });
typeOf(some<MemberOf<typeof Step>>().name).is<"DOUBLE">();
typeOf(Step.DOUBLE.value(1)).is<number>();

// Members of different enums are not assignable to each other, nor are their values.
const Gear = Enum("Gear", { LOW: 1, HIGH: "high" });
declare function sail(tide: Tide): void;
sail(Tide.LOW);
// @ts-expect-error: another enum's member
sail(Gear.LOW);
// @ts-expect-error: a value
sail(1);
// @ts-expect-error: a look-alike
sail({ name: "LOW", value: 1 });
// @ts-expect-error: never equal
void (Tide.LOW === Gear.LOW);

// A switch is checked, and narrows the member.
export function complete(tide: Tide): number {
  switch (tide.name) {
    case "LOW":
      return tide.value;
    case "HIGH":
      return tide.value.length;
    case "SLACK":
      return tide.value[0];
    default:
      return tide satisfies never;
  }
}
export function incomplete(tide: Tide): void {
  switch (tide.name) {
    case "LOW":
    case "HIGH":
      return;
    default:
      // @ts-expect-error: SLACK is left
      tide satisfies never;
  }
}
export function narrow(input: unknown): Tide | undefined {
  return input instanceof Tide ? input : undefined;
}
