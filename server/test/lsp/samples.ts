/** `LIME` on line 6 repeats a value. */
export const COLOR = `from enum import Enum

class Color(Enum):
    RED = 1
    GREEN = 2
    LIME = 2
`;

export const ALIAS = "6:5 unintended-alias";

/** `MARS` on line 7 has no partner. */
export const PLANET = `from enum import Flag, auto, nonmember

class Planet(Flag):
    _BIZARRO = nonmember(1)
    SUN = 0
    EARTH = 2
    MARS = auto()

    BIZARRO_EARTH = EARTH | _BIZARRO

    @property
    def BIZARRO(self):
        return self if self is Planet.SUN else Planet(self.value ^ Planet._BIZARRO)
`;

export const PAIRED_PLANET = PLANET.replace(
  "_BIZARRO\n\n",
  "_BIZARRO\n    BIZARRO_MARS = MARS | _BIZARRO\n\n",
);

export const EMPTY_BASE = "from enum import Enum\n\nclass Base(Enum):\n    pass\n";
export const FULL_BASE = EMPTY_BASE.replace("pass", "TAKEN = 1");

/** Fine on `EMPTY_BASE`; Python refuses to extend `FULL_BASE`. */
export const CHILD = "from base import Base\n\nclass Child(Base):\n    OWN = 2\n";
export const BAD_BASE = "3:13 invalid-bases";

/** `StrEnum` came with 3.11. */
export const NEEDS_311 = 'import enum\n\nclass Mode(enum.StrEnum):\n    FAST = "fast"\n';
