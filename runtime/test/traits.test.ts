import assert from "node:assert/strict";
import { hasTrait, lastPatchWithIntegerFlagsOnly, type Trait } from "@enumlens/runtime/rules";
import { findInterpreters, findReleases } from "../../test-support/cpython.js";

/** Each runs to its end only on a Python that has the trait. */
const PROBES: Record<Trait, string> = {
  "aliases-by-lookup": `
class E(Enum):
    A = 1
    B = 2
    def __init__(self, value): self._value_ = 0
assert E.A is not E.B`,
  "auto-takes-value": `assert repr(auto(5)) == "auto(5)"`,
  "call-looks-up-tuple": `
class E(Enum): A = 1, 2
assert E(1, 2) is E.A`,
  "call-may-drop-false-argument": `
class E(Enum): A = 1
try: E(1, 0)
except ValueError: assert (3, 12, 1) < sys.version_info[:3] < (3, 13)  # A later patch need not.`,
  "data-type-always-converts": `
@dataclass
class Size: width: int
class E(Size, Enum): A = 1
assert isinstance(E.A._value_, Size)`,
  "dataclass-is-data-type": `
@dataclass
class Size: width: int
class E(Size, Enum): pass
assert E._member_type_ is Size`,
  "enum-has-init": `
class E(Enum):
    A = 1
    def __init__(self, value): super().__init__(value)`,
  "flag-class-prints-as-flag": `assert repr(Flag("F", "A")) == "<flag 'F'>"`,
  "flag-lookup-takes-any-type": `
try: Flag("F", "A")("text")
except ValueError: pass`,
  "flag-combinations-are-named": `assert Flag("F", "A B")(3).name == "A|B"`,
  "init-subclass-sees-members": `
class Base(Enum):
    def __init_subclass__(cls): assert cls._member_names_ == ["A"]
class E(Base): A = 1`,
  "order-takes-tuple": `
class E(Enum):
    _order_ = "A", "B"
    A = 1
    B = 2`,
  "unwraps-static-generator": `
class E(Enum):
    @staticmethod
    def _generate_next_value_(*_): return 1
    assert not isinstance(locals()._generate_next_value, staticmethod)`,
};

const RUN_PROBES = `
def passes(probe):
    try: exec("import sys\\nfrom dataclasses import dataclass\\nfrom enum import *\\n" + probe, {"__name__": "__main__"})
    except SyntaxError: raise
    except Exception: return False
    return True
OUTPUT = {trait: passes(probe) for trait, probe in INPUT.items()}`;

describe("the traits of each version", () => {
  it("are those of every installed interpreter", async () => {
    for (const python of await findInterpreters()) {
      const claimed = Object.keys(PROBES).map((trait) => [trait, hasTrait(trait as Trait, python.version)]);
      assert.deepEqual(Object.fromEntries(claimed), await python.run(RUN_PROBES, PROBES), python.release);
    }
  });

  it("tell which patch releases refuse a flag that is no integer", async () => {
    for (const python of await findReleases()) {
      const last = lastPatchWithIntegerFlagsOnly(python.version) ?? -1;
      const seen = await python.run(RUN_PROBES, { allowed: "class E(Flag): A = None" });
      assert.deepEqual(seen, { allowed: Number(python.release.split(".")[2]) > last }, python.release);
    }
  });
});
