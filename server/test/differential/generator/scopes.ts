import type { Program } from "../oracle.js";
import { block, Dice } from "./draft.js";

type Scope = "module" | "function" | "inner function" | "class";

/** `Kind` starts as an enum without `B`, and `CODE` as a value that it lacks. */
const PRELUDE = `import contextlib, os, sys, types
from enum import Enum
class Wide(Enum):
    A = 1
    B = 2
class Kind(Enum):
    A = 1
def fill(names): names["CODE"] = 1
CODE = 2`;

const REBINDINGS = [
  "Kind«¦: object» = Wide",
  "CODE«¦: int» = «1¦3»",
  "CODE -= 1",
  "«class Kind(Enum):\n    C = 3¦CODE = 7»",
  "class Unused(«[object, Kind := Wide][0]¦[object, CODE := 1][0]»): pass",
  "@(«Kind := staticmethod¦[staticmethod, CODE := 1][0]»)\ndef unused(): pass",
  "«exec('CODE = 1')¦exec('Kind = Wide')¦fill(globals())¦fill(locals())¦globals().update({'Kind': Wide})»",
  "Kind, CODE = Wide, 1",
  "«Kind¦CODE»: object",
  "del «Kind¦CODE»",
  "class Kind«(Enum)¦»:\n    A = 1\n    «B = 2¦C = 3»",
  "def Kind(*given): pass\nKind.B = 1",
  "from «types import SimpleNamespace¦unittest.mock import ANY¦other import Wide» as Kind",
  "import other as Kind",
  "from other import «Kind¦CODE¦Kind, CODE»",
  "for «Kind in [Wide]¦CODE in [1]¦Kind in ()¦_, *CODE in [(1, 1)]»: pass",
  "with contextlib.nullcontext(«Wide) as Kind¦1) as CODE»: pass",
  "«(Kind := Wide)¦(CODE := 1)¦[CODE := 1 for _ in 'a']¦[CODE for CODE in [1]]¦(lambda: (CODE := 1))()¦f'{(CODE := 1)}'»",
  "def unused(given=(«Kind := Wide¦CODE := 1»)): pass",
  "try: int('x')\nexcept ValueError as «Kind¦CODE»: pass",
  "match «Wide, 1¦[Wide, 1]»:\n    case «Kind, CODE¦[_, CODE]¦[Kind, *_]¦[_, int() as CODE]¦[_, 2 as CODE]»: pass",
  "«globals()¦locals()¦vars()¦sys.modules[__name__].__dict__¦vars(sys.modules[__name__])»«['Kind'] = Wide¦['CODE'] = 1¦.update(Kind=Wide, CODE=1)»",
  "sys.modules[__name__].«Kind = Wide¦CODE = 1»",
  "setattr(sys.modules[__name__], «'Kind', Wide¦'CODE', 1»)",
  "names = «globals¦locals¦vars»()\nnames«['Kind'] = Wide¦['CODE'] = 1»",
];

const USES = ["Kind.B", "Kind(CODE)", "Kind(2)", "Kind['B']"];
/** Each has a scope of its own, or runs later than it stands. */
const AROUND_USES = [
  "USE",
  "USE",
  "[USE for «_ in 'a'¦Kind in [Wide]¦CODE in [1]¦_ in 'a' for Kind in [Wide]»]",
  "[0 for «_¦Kind¦CODE» in [USE]]",
  "(lambda «¦Kind=Wide¦CODE=1¦*, Kind=Wide¦Kind=Kind»: USE)()",
  "later = «lambda: USE¦(USE for _ in 'a')»\n«Kind = Wide¦CODE = 1»\nlater() if callable(later) else list(later)",
];

class Writer {
  private serial = 0;

  constructor(
    private readonly dice: Dice,
    private readonly readsIn: () => string,
  ) {}

  private rebindings(): string[] {
    const { dice } = this;
    return Array.from({ length: dice.pick([0, 0, 1, 1, 2]) }, () => {
      const statement = dice.pick(REBINDINGS);
      return dice.chance(0.2) ? block("if os.getpid() «>¦<» 0", statement) : statement;
    });
  }

  /** Statements around the one that reads the names, which stands `depth` scopes further in. */
  body(scope: Scope, depth: number): string[] {
    const { dice } = this;
    const keyword = dice.pick(scope === "inner function" ? ["global", "nonlocal"] : ["global"]);
    const declaration = scope !== "module" && dice.chance(0.15) ? [`${keyword} «Kind¦CODE»`] : [];
    const [definition, call] = depth === 0 ? [this.readsIn(), "pass"] : this.nested(scope, depth - 1);
    return [...declaration, ...this.rebindings(), definition, ...this.rebindings(), call];
  }

  private nested(outer: Scope, depth: number): [definition: string, call: string] {
    const name = `scope${this.serial++}`;
    if (this.dice.chance(0.35)) return [block(`class ${name}`, ...this.body("class", depth)), "pass"];
    const parameters = "«¦¦¦Kind=Wide¦CODE=1¦*, Kind=Wide¦Kind=Wide, /¦CODE=CODE¦Kind=Kind»";
    const scope = outer.endsWith("function") ? "inner function" : "function";
    return [block(`def ${name}(${parameters})`, ...this.body(scope, depth)), `${name}()`];
  }
}

/** Enums and uses that read a name which nested scopes bind, in every way that Python has. */
export function generateScopes(seed: number, count: number): Program[] {
  const dice = new Dice(seed);
  const files = { "other.py": `${PRELUDE}\nKind = Wide\nB = CODE = 1\n` };
  const use = () => dice.pick(AROUND_USES).replace("USE", dice.pick(USES));
  const declaration = () =>
    `«¦¦¦¦later = «lambda: CODE¦(CODE for _ in 'a').__next__»\nCODE = 5\n»${block("class Sample(Enum)", "M = «later()¦CODE¦CODE¦[CODE for _ in 'a'][0]¦(lambda: CODE)()¦len(Kind)¦Kind.__name__»", "«CODE = 6¦pass¦pass¦pass»")}\nmade.append(Sample)`;
  return Array.from({ length: count }, () => {
    const isUse = dice.chance(0.6);
    const statements = new Writer(dice, isUse ? use : declaration).body("module", dice.between(0, 3));
    // As one statement, since an error counts only inside the one that raises.
    const parts = isUse ? [block("if True", ...statements)] : ["made = []", ...statements, "Made = made[0]"];
    const text = dice.vary([PRELUDE, ...parts, ""].join("\n"));
    return { origin: isUse ? "a use" : "a declaration", path: "main.py", text, files, subject: "Sample" };
  });
}
