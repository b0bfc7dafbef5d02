import { Dice } from "./draft.js";

const PRELUDE = `import enum, functools, sys
from unittest import mock
class Base(enum.Enum): pass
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

/** An enum that the same file changes in some way, and uses that the change may have made right. */
export function generatePatches(seed: number, count: number): string[] {
  const dice = new Dice(seed);
  return Array.from({ length: count }, () => {
    const [name, route] = dice.pick(ROUTES);
    const change = route.replace("§", dice.pick(CHANGES).replaceAll("@", dice.vary(name)));
    return dice.vary(`${PRELUDE}${change}\n${USES.map((use) => `${use}  # use\n`).join("")}`);
  });
}
