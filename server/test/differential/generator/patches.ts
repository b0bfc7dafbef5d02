import type { UseSample } from "../use-trial.js";
import { Dice } from "./draft.js";

const IMPORTS = "import enum, functools, sys\nfrom unittest import mock\n";
const DECLARATIONS = `class Base(enum.Enum): pass
class Tide(Base):
    EBB = 1
    FLOOD = 2
«¦¦    @classmethod\n    def own(cls): return cls\n»def same(thing): return thing
`;
/** `@` is the enum in each of these. */
const CHANGES = [
  "«@¦@.EBB¦@(1)¦type(@.EBB)¦@.EBB.__class__».extra«¦: int» = 1",
  "«@.extra, other = 1, 2¦other = @.extra = 1¦[@.extra] = [1]»",
  "for @.extra in [1]: pass",
  "«setattr¦type.__setattr__»(@, «'extra'¦'ex' + 'tra'¦same('extra')», 1)",
  "«setattr¦object.__setattr__»(@.EBB, «'extra'¦same('extra')», 1)",
  "«vars(@.EBB)¦@.EBB.__dict__»«['extra'] = 1¦.update(extra=1)¦.setdefault('extra', 1)»",
  "for each in «@¦@.__members__.values()¦list(@)»: «each.extra = 1¦setattr(each, 'extra', 1)¦each.__dict__.update(extra=1)»",
  "[setattr(each, «'extra'¦same('extra')», 1) for each in @]",
  "@._value2member_map_«[9] = @.EBB¦.update({9: @.EBB})¦.setdefault(9, @.EBB)»",
  "@._member_map_«['extra'] = @.EBB¦.update(extra=@.EBB)»",
  "getattr(@, '_value2member_map_')[9] = @.EBB",
  "@.EBB.«_add_alias_('extra')¦_add_value_alias_(9)¦_value_ = 9»",
  "@._missing_ = classmethod(lambda cls, value: cls.EBB)",
  "@.«__eq__¦__lt__¦__add__¦__getattr__» = lambda self, other: True",
  "setattr(@, «'__eq__'¦'__lt__'¦same('__add__')¦f'__{\"lt\"}__'», lambda self, other: True)",
  "mock.patch.object(@, «'extra', 1, create=True¦'__eq__', lambda *_: True¦'_missing_', lambda _: Tide.EBB»).start()",
  "mock.patch«('main.Tide.extra', 1, create=True)¦.dict(@._value2member_map_, {9: @.EBB})¦.multiple(@, create=True, extra=1)».start()",
];
/** Ways to get at the enum, and when the change runs. `§` is the change, and `@` there becomes the first item. */
const ROUTES = [
  ["Tide", "§"],
  ["Base", "§"],
  ["«same(Tide)¦sys.modules[__name__].Tide¦globals()['Tide']¦Tide.own()»", "§"],
  ["kind", "kind = «Tide¦same(Tide)¦[Tide][0]¦type(Tide.EBB)»\n§"],
  ["kind", "for kind in «[Tide]¦(Tide, Tide)¦Base.__subclasses__()»:\n    §"],
  ["Tide", "def change():\n    §\nchange()"],
  [
    "kind",
    "def change(kind«¦: type[Tide]»):\n    §\n    return kind\n«change(Tide)¦done = change(Tide)¦Tide = change(Tide)¦change(kind=Tide)¦list(map(change, [Tide]))¦functools.partial(change, Tide)()»",
  ],
  ["kind", "def change(kind=Tide):\n    §\nchange()"],
  ["self.kind", "class Changer:\n    kind = Tide\n    def __init__(self):\n        §\nChanger()"],
] as const;
const USES = [
  "Tide.extra",
  "Tide.EBB.extra",
  "Tide['extra']",
  "Tide(9)",
  "Tide.EBB == 1",
  "Tide.EBB.value == 9",
  "Tide.EBB < Tide.FLOOD",
  "Tide.EBB + 1",
];

/** The file that makes a change, what else lies between it and the uses, and how these get the enum. */
const THIRD_FILES = [
  ["sea/__init__.py", {}, "from sea«¦.tides» import Tide"],
  ["changer.py", {}, "import changer\nfrom sea.tides import Tide"],
  ["changer.py", {}, "from changer import «Tide¦*»"],
  ["changer.py", { "setup.py": "import changer" }, "from sea.tides import Tide\nimport setup"],
  ["sea/changer.py", { "sea/__init__.py": "from . import changer" }, "from sea.tides import Tide"],
] as const;

/** An enum that its own file or a third one changes in some way, and uses that the change may have made right. */
export function generatePatches(seed: number, count: number): UseSample[] {
  const dice = new Dice(seed);
  const uses = USES.map((use) => `${use}  # use\n`).join("");
  return Array.from({ length: count }, () => {
    const [name, route] = dice.pick(ROUTES);
    const change = route.replace("§", dice.pick(CHANGES).replaceAll("@", dice.vary(name)));
    if (dice.chance(0.6)) return dice.vary(`${IMPORTS}${DECLARATIONS}${change}\n${uses}`);
    const [path, between, imports] = dice.pick(THIRD_FILES);
    const changer = `${IMPORTS}from sea.tides import «*¦Base, Tide, same»\n${change.replace("main.", "sea.tides.")}`;
    const files = {
      "sea/__init__.py": "",
      "sea/tides.py": dice.vary(IMPORTS + DECLARATIONS),
      ...between,
      [path]: dice.vary(changer),
    };
    return { text: dice.vary(`${imports}\n${uses}`), files };
  });
}
