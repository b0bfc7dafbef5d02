import { Dice, indent } from "./draft.js";

/** `coin()` cannot be known, and falls the same way on every run. */
const PRELUDE = `from contextlib import contextmanager, nullcontext, suppress
from enum import Enum
from random import Random
from typing import Optional, Union, cast
class Tide(Enum):
    EBB = 1
    FLOOD = 2
class Side(str, Enum):
    PORT = "port"
random = Random(1).random
def coin(): return random() < 0.5
later = ()
class Box:
    KEY = Tide.EBB
    CODE = 9
    def fill(self, thing): self.KEY = self.CODE = thing
    @classmethod
    def refill(cls, thing): cls.KEY = cls.CODE = thing
BOX = Box()
TABLE = {"a": Tide.EBB, "b": 9}
ROW = [Tide.EBB, 9]
def same(thing): return thing
def risk():
    if coin(): raise OSError
@contextmanager
def quiet():
    with suppress(OSError): yield
`;
const NAME = "«x¦x¦x¦x¦y¦KEY»";
const PLACE = `«${NAME}¦${NAME}¦${NAME}¦«Box¦BOX¦y».«KEY¦CODE»¦TABLE[«'a'¦'b'»]¦ROW[«0¦-1»]»`;
const MEMBER = "«Tide.EBB¦Tide.EBB¦Tide.FLOOD¦Tide(1)¦Tide['EBB']¦Side.PORT»";
const THING = `«${MEMBER}¦${MEMBER}¦${MEMBER}¦1¦9¦'EBB'¦Tide¦Side¦${PLACE}¦same(1)»`;
const USE = `«${PLACE} == 1¦${PLACE} == 1¦${PLACE} == Tide.EBB¦Tide(${PLACE})¦Tide[${PLACE}]¦${PLACE}.«real¦PORT¦EBB¦upper»¦${PLACE} + 1¦f"{${PLACE}}"¦${PLACE}(9)¦(${NAME} := «${MEMBER}¦1», ${NAME} == 1)[1]¦[${NAME} == 1 for ${NAME} in (1,)][0]¦(lambda ${NAME}=1: ${NAME} == 1)()»  # use`;
const TEST = `«coin()¦coin()¦coin()¦isinstance(${NAME}, «int¦Tide¦Side¦str»)¦type(${NAME}) is int¦${NAME} is Tide.EBB¦(${NAME} := ${THING}) and coin()¦coin() and (${NAME} := ${THING})»`;
const STEPS = [
  `${PLACE} = ${THING}`,
  `«y = «Box¦BOX¦ROW»¦«Box¦BOX¦y».«fill¦refill»(${THING})¦setattr(«Box¦BOX¦y», «'KEY'¦'CO' + 'DE'», ${THING})¦TABLE.update(a=${THING})¦«ROW¦y».reverse()¦same(ROW).append(${THING})¦vars(BOX).update(KEY=1)»`,
  `${NAME} = ${THING}`,
  `${NAME} = ${THING}`,
  `${NAME} = ${THING}`,
  `${NAME} = «${THING} if coin() else ${THING}¦coin() and ${THING}¦${THING} or ${THING}¦getattr(${NAME}, 'value', 1)¦cast(object, ${THING})»`,
  `«${NAME} = ${NAME} = ${THING}¦${NAME}, ${NAME} = ${THING}, ${THING}¦${NAME}, *_ = [${THING}, ${THING}]»`,
  `${NAME}: «Tide = Tide.EBB¦Optional[Tide] = Tide.EBB¦Union[Tide, int] = «1¦Tide.EBB»¦object = ${THING}¦int = 1»`,
  `«[(${NAME} := ${THING}) for _ in 'a' if coin()]¦same(${NAME} := ${THING})¦[0 for ${NAME} in (1, 2)]¦from math import pi as ${NAME}¦del ${NAME}¦risk()¦risk()»`,
  `«${NAME} «+¦*»= 1¦risk(); ${NAME} = ${THING}¦if coin(): ${NAME} = ${THING}¦assert (${NAME} := ${THING}), (${NAME} := 1)¦any((${NAME} := each) for each in (0, 1))¦globals()['${NAME}'] = ${THING}»`,
  `«later = ((${NAME} := 1) for _ in 'a')¦list(later)¦${NAME}: «Tide¦int»¦risk()»`,
];
/** Each `…` is a block; `∞` is one in a loop. */
const COMPOUNDS = [
  `if ${TEST}:…`,
  `if ${TEST}:…«¦elif ${TEST}:…»else:…`,
  `for «_ in 'abc'¦${NAME} in «Tide¦Side¦(1, Tide.EBB)¦()¦list(Tide)¦Tide.__members__¦Tide.__members__.values()»¦${NAME}, ${NAME} in «enumerate(Tide)¦Tide.__members__.items()»»:∞«¦else:…»`,
  `while coin()«¦ and (${NAME} := ${THING})»:∞«¦else:…»`,
  `try:…except OSError«¦ as ${NAME}»:…«¦else:…»«¦finally:…»`,
  "try:…finally:…",
  `try:…except«¦*» OSError:…«¦except«¦*» KeyError:…»`,
  `class «Holder¦${NAME}»:…`,
  `while True:\n    if coin(): break∞`,
  `match ${THING}:\n  case «Tide.EBB¦int()¦int(${NAME})¦(1 | 9) as ${NAME}¦${NAME} if coin()»:…«¦  case «_¦${NAME}»:…»`,
  `with «suppress(OSError)¦quiet()¦quiet(), quiet() as ${NAME}¦nullcontext(${THING}) as ${NAME}»:…`,
];

class Writer extends Dice {
  private functions = 0;

  /** `calls` are the functions that are in reach. */
  block(depth: number, leave: readonly string[], calls: string[]): string[] {
    const lines = Array.from({ length: this.between(1, 4) }, () => this.statement(depth, leave, calls));
    return [...lines.flat(), ...(leave.length > 0 && this.chance(0.15) ? [this.pick(leave)] : [])];
  }

  private statement(depth: number, leave: readonly string[], calls: string[]): string[] {
    if (calls.length > 0 && this.chance(0.15)) return [`${this.pick(calls)}()`];
    if (depth === 0 || this.chance(0.6)) return [this.vary(this.chance(0.5) ? USE : this.pick(STEPS))];
    if (this.chance(0.25)) return this.definition(depth, leave.includes("return"), calls);
    return this.vary(this.pick(COMPOUNDS))
      .split(/([…∞])/)
      .flatMap((part) => {
        if (part !== "…" && part !== "∞") return part ? part.split("\n") : [];
        return this.block(depth - 1, part === "∞" ? [...leave, "break", "continue"] : leave, calls).map(
          indent,
        );
      });
  }

  private definition(depth: number, isNested: boolean, calls: string[]): string[] {
    const name = `f${this.functions++}`;
    const parameter = `«¦¦y«: Tide = Tide.EBB¦=Tide.EBB¦: Union[Tide, int] = 1»¦x: Tide = Tide.FLOOD»`;
    const head = this.vary(
      this.chance(0.7)
        ? `def ${name}(${parameter}):`
        : `def ${name}():\n    ${isNested ? "nonlocal" : "global"} ${NAME}`,
    );
    const body = this.block(depth - 1, ["return"], [...calls]).map(indent);
    calls.push(name);
    return [...head.split("\n"), ...body, ...(this.chance(0.5) ? [`${name}()`] : [])];
  }
}

/** Variables that hold members and other things by turns, with uses of them all along the way. */
export function generateVariables(seed: number, count: number): string[] {
  const writer = new Writer(seed);
  return Array.from({ length: count }, () => {
    const isLocal = writer.chance(0.6);
    const calls: string[] = [];
    const start = ["x", "y", "KEY"].map((name) => writer.vary(`${name} = «${MEMBER}¦${MEMBER}¦1¦9»`));
    const steps = [1, 2].flatMap(() => writer.block(2, isLocal ? ["return"] : [], calls));
    const body = [...start, ...steps, writer.vary(USE), ...calls.map((name) => `${name}()`)];
    const lines = isLocal
      ? ["def main():", ...body.map(indent), "for _ in range(12):", "    with suppress(Exception): main()"]
      : body;
    return `${PRELUDE}${lines.join("\n")}\n`;
  });
}
