import type { Program } from "../oracle.js";
import { block, Dice } from "./draft.js";

/** `#` stands for a number that is different for each class. */
const ATTRIBUTES = [
  "SIZE«¦: int¦: typing.ClassVar[int]» = #",
  "SIZE«¦: int» = #",
  "SIZE: int",
  "__size = #\ndef get(self): return self.__size",
  "«@property¦@functools.cached_property¦@classmethod¦@staticmethod»\ndef SIZE(*given): return #",
  "@property\ndef SIZE(self): return #\n@SIZE.setter\ndef SIZE(self, value): self.other = value",
  "SIZE = Field(#)",
  "def get(self«¦, extra=#¦, *rest¦, extra=#, /¦, *, extra=#»): return «#¦self.SIZE¦type(self).SIZE¦super().get() + #¦super().SIZE¦__class__.SIZE¦getattr(self, 'other', #)»",
  "@classmethod\ndef get(cls): return «cls.SIZE¦cls.__name__¦super().get()¦cls().SIZE¦cls.__qualname__»",
  "@staticmethod\ndef get(): return #",
  "get = «lambda self: #¦functools.partialmethod(lambda self, n: n, #)¦functools.partial(int, #)¦int»",
  "def __init__(self«¦, size=#»): «self.SIZE = #¦self.other = #¦super().__init__()¦type(self).SIZE = #¦self.__dict__['SIZE'] = #¦vars(self).update(SIZE=#)¦setattr(self, 'SIZE', #)¦object.__setattr__(self, 'SIZE', #)¦self.__class__ = First¦self.SIZE += 1»",
  "def __new__(cls«¦, *given»): return «super().__new__(cls)¦object.__new__(First)¦#»",
  "def __post_init__(self): «self.SIZE = #¦object.__setattr__(self, 'SIZE', #)»",
  "def «__getattr__¦__getattribute__»(self, name):\n    if name in ('SIZE', 'other'): return #\n    return object.__getattribute__(self, name)",
  "def __setattr__(self, name, value): «pass¦object.__setattr__(self, name, #)»",
  "def __init_subclass__(cls«¦, **more»): cls.SIZE = #",
  "__slots__ = «()¦('other',)»",
];
const BINARY =
  "«__add__¦__radd__¦__iadd__¦__eq__¦__ne__¦__lt__¦__gt__¦__le__¦__ge__¦__contains__¦__getitem__¦__or__¦__ror__»";
const OPERATORS = [
  "def __class_getitem__(cls, index): return #",
  "SIZE: int = #",
  `def both(self, other): return «#¦0¦NotImplemented»\n${BINARY} = ${BINARY} = ${BINARY} = ${BINARY} = both`,
  `${BINARY} = None`,
  `def ${BINARY}(self, other): return «#¦#¦0¦NotImplemented¦self.SIZE»`,
  "def «__len__¦__int__¦__index__¦__hash__¦__neg__¦__call__¦__abs__»(self): return «#¦0»",
  "def __bool__(self): return «False¦True»",
  "def «__str__¦__repr__¦__format__»(self, *given): return 'text #'",
  "def __iter__(self): «return iter([#])¦yield #»",
];
const DECORATORS =
  "«¦¦¦¦¦@dataclasses.dataclass«¦(frozen=True)¦(eq=False)¦(order=True)¦(init=False)¦(repr=False)»\n¦@resize\n¦@functools.total_ordering\n¦@typing.final\n»";
const HELPERS = `import dataclasses, enum, functools, typing
class Field:
    def __init__(self, number): self.number = number
    def __get__(self, instance, owner=None): return self.number + (instance is None)
    «pass¦def __set__(self, instance, value): pass¦def __set_name__(self, owner, name): self.number = len(name)¦def __set_name__(self, owner, name): owner.other = 7»
def resize(cls):
    «cls.SIZE = 8¦setattr(cls, 'SIZE', 8)¦cls = First¦pass»
    return cls
class First:
    SIZE = 1
    def get(self): return 2
    def __getitem__(self, index): return (3, 4)[index]`;

const CLASS = "«Last¦Last¦Last¦Left¦First»";
const OBJECT = `«${CLASS}()¦${CLASS}()¦made»`;
const CHANGES = [
  `«${CLASS}¦made».«SIZE¦other» «= 5¦+= 5»`,
  `«setattr(${CLASS}, 'SIZE', 6)¦resize(${CLASS})¦del Left.SIZE¦made.get()¦made += 1¦made.__init__()¦Last()»`,
  `${CLASS}.«get¦__add__¦__len__¦__init__» = lambda *given: None`,
  `class Later(${CLASS}): pass`,
];
const ATTRIBUTE_READS = [
  `«${CLASS}¦${OBJECT}».«SIZE¦SIZE¦other¦get()¦get()»`,
  `«${CLASS}¦${OBJECT}».«SIZE¦get()»`,
  `«hasattr(${OBJECT}, 'other')¦getattr(${OBJECT}, 'other', 0)¦isinstance(${OBJECT}, ${CLASS})¦issubclass(Last, ${CLASS})¦type(${OBJECT}).__name__»`,
];
const OPERATIONS = [
  `${OBJECT} «+¦==¦!=¦<¦>¦<=¦|» «${OBJECT}¦1»`,
  `1 «+¦==¦<¦in¦not in¦|» ${OBJECT}`,
  `«len¦int¦bool¦str¦repr¦format¦abs¦tuple¦callable¦float¦hex¦-¦not »(${OBJECT})`,
  `«${OBJECT}[1]¦${CLASS}[1]¦${OBJECT}()¦f'{${OBJECT}«¦!r¦:>9»}'¦'%«s¦d¦r»' % ${OBJECT}¦(1 if ${OBJECT} else 2)»`,
];

/** Enums whose values come from ordinary classes: inheritance, descriptors, special methods and dataclasses. */
export function generateObjects(seed: number, count: number): Program[] {
  const dice = new Dice(seed);
  const classOf = (header: string, number: number, topic: readonly string[]) => {
    const parts = dice.sample(topic, dice.between(0, 3));
    const numbered = parts.map((part, index) => part.replaceAll("#", String(number + index)));
    return DECORATORS + block(`class ${header}`, ...numbered, "pass");
  };
  return Array.from({ length: count }, () => {
    // A read is mostly given the parts that bear on it, or it would nearly always raise.
    const [parts, reads] = dice.pick([
      [ATTRIBUTES, ATTRIBUTE_READS],
      [OPERATORS, OPERATIONS],
      [
        [...ATTRIBUTES, ...OPERATORS],
        [...ATTRIBUTE_READS, ...OPERATIONS],
      ],
    ]);
    const statements = [
      HELPERS,
      classOf("Left«(First)¦(First)¦»", 10, parts),
      classOf("Right«(First)¦(First)¦»", 20, parts),
      classOf("Last(«Left¦Left, Right¦Right, Left»)", 30, parts),
      `made = ${CLASS}()`,
      ...dice.sample(CHANGES, dice.pick([0, 0, 1])),
      block("class Sample(enum.Enum)", `M = 0, ${dice.pick(reads)}`),
    ];
    return { origin: "objects", path: "main.py", text: dice.vary(`${statements.join("\n")}\n`), files: {} };
  });
}
