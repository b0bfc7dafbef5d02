import { auto, combine, EJECT, Enum, Flag, IntFlag, type MemberOf, pairs } from "@enumlens/runtime";
import { some, typeOf } from "./expect.js";

const Edge = Flag("Edge", { TOP: 1, LEFT: auto(), CORNER: combine("TOP", "LEFT") });
type Edge = MemberOf<typeof Edge>;
const Side = IntFlag("Side", { TOP: 1 });

typeOf(Edge.TOP.value).is<1>();
typeOf(Edge.CORNER.name).is<"CORNER">();
typeOf(Edge.TOP.or(Edge.LEFT).value).is<number>();
typeOf(Edge.TOP.invert().name).is<string | undefined>();
typeOf(Side.TOP.or(8).valueOf()).is<number>();
typeOf(Flag("E", { A: 1, B: 2n }).fromValue(3).value).is<bigint>();
typeOf(Flag("E", "A B", { bigint: true }).B.value).is<bigint>();
export const edges: Edge[] = [Edge.TOP, Edge.TOP.xor(Edge.LEFT), Edge.fromValue(3), ...Edge.CORNER];
// @ts-expect-error: another flag's member
export const stray: Edge = Side.TOP;
// @ts-expect-error: another flag's member
Edge.TOP.or(Side.TOP);
// @ts-expect-error: a plain flag takes no integers
Edge.TOP.or(2);
// @ts-expect-error: it may be a bare number
void IntFlag("E", "A", { boundary: EJECT }).fromValue(8).name;

const Shown = Flag("Shown", "A B", {
  methods: {
    label(): string {
      return [...this].map((flag) => flag.name).join();
    },
  },
});
typeOf(Shown.A.or(Shown.B).label()).is<string>();

const Planet = Enum("Planet", pairs({ unpaired: ["SUN"], paired: ["MARS", "VENUS"] }));
typeOf(Planet.MARS.BIZARRO).is<typeof Planet.BIZARRO_MARS>();
typeOf(Planet.BIZARRO_MARS.BIZARRO).is<typeof Planet.MARS>();
typeOf(Planet.SUN.BIZARRO).is<typeof Planet.SUN>();
typeOf(Planet.MARS.BIZARRO.BIZARRO.BIZARRO.name).is<"BIZARRO_MARS">();
// @ts-expect-error: it is unpaired
void Planet.BIZARRO_SUN;

const Particle = Flag("Particle", pairs({ paired: ["QUARK"], prefix: "ANTI" }));
typeOf(Particle.QUARK.ANTI).is<typeof Particle.ANTI_QUARK>();
typeOf(Particle.QUARK.invert().ANTI.value).is<number>();
typeOf(Particle._ANTI).is<number>();
// @ts-expect-error: the prefix is ANTI
void Particle.QUARK.BIZARRO;

const Configured = Enum("Configured", pairs({ unpaired: some<string[]>(), paired: some<string[]>() }));
typeOf(Configured.fromName("MARS").BIZARRO.BIZARRO.name).is<string>();
typeOf(Configured.MARS?.BIZARRO.value).is<number | undefined>();
