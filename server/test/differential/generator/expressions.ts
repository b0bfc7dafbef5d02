import type { Program } from "../oracle.js";
import { Dice } from "./draft.js";

const SPECIFICATION =
  "«¦¦¦*<¦>¦^¦0=¦0>»«¦¦¦+¦-¦ »«¦¦¦#»«¦¦0»«¦1¦7¦12»«¦¦¦,¦_»«¦¦.0¦.2¦.17»«¦¦d¦x¦X¦b¦o¦c¦e¦E¦f¦g¦G¦%¦s»";
const PERCENT = "%«¦¦-¦+¦ ¦#¦0¦#0¦-0»«¦¦6¦11»«¦¦.0¦.3¦.»«s¦r¦a¦d¦i¦x¦X¦o¦e¦f¦g¦G¦c¦y»";

/** By type: literals, and forms in which `$` and a letter stand for an operand of another type. */
const GRAMMAR = {
  i: {
    leaves: "«0¦1¦2¦3¦5¦-1¦-2¦-7¦10¦65¦255¦256¦12345¦True¦False¦2**53+1¦-10**20¦2**63»",
    forms: [
      "$i «+¦-¦*¦//¦%¦&¦|¦^» $i",
      "$i «<<¦>>¦**» «0¦1¦3¦70¦-1»",
      "«-¦+¦~¦not »$i",
      "«abs¦int¦round¦bool»($n)",
      "round($i, «-1¦-2¦1»)",
      "len($q)",
      "ord($s)",
      "int($s«¦¦, 0¦, 2¦, 16¦, base=36¦, 1»)",
      "int($b)",
      "$a «==¦!=¦<¦<=¦>¦>=¦is¦is not» $a",
      "$n «==¦<¦>=» $n",
      "$q «==¦<¦<=¦>» $q",
      "$e «<¦<=¦==¦>=» $e",
      "$a «in¦not in» $q",
      "$s «in¦<» $s",
      "$s.«find¦rfind¦index¦rindex¦count¦startswith¦endswith»($s«¦¦, $i¦, $i, $i»)",
      "$b.«find¦count¦startswith»($b)",
      "$s.is«upper¦lower¦title¦alpha¦alnum¦digit¦decimal¦numeric¦space¦identifier¦ascii»()",
      "$i.«bit_length()¦bit_count()¦real¦numerator¦value»",
      "int.from_bytes($b«¦, 'big'¦, 'little'¦, 'big', signed=True»)",
      "«sum¦any¦all»($l)",
      "$l.«index¦count»($a)",
      "pow($i, «2¦5», $i)",
      "math.«floor¦ceil¦trunc»($n)",
      "$e.«issubset¦issuperset¦isdisjoint»($q)",
    ],
  },
  n: {
    leaves:
      "«0.0¦-0.0¦0.1¦0.5¦1.0¦2.5¦-1.5¦2.675¦1e15¦1e16¦1e22¦1e23¦1.5e-5¦0.0001¦123456.789¦99999.95¦1e308¦5e-324¦1e999¦3¦-4¦1j¦2-0.5j»",
    forms: [
      "$n «+¦-¦*¦/¦//¦%» $n",
      "$i / $i",
      "$n ** «2¦3¦-1¦-5¦0.5¦0»",
      "-$n",
      "$i",
      "float($s)",
      "float($a)",
      "round($n, «0¦1¦2¦-1¦20»)",
      "abs($n)",
      "complex($n«¦, $n»)",
      "complex($a)",
      "$n.«real¦imag¦is_integer()»",
      "sum([$n, $n, $n])",
      "«min¦max»($n, $n)",
      "math.«sqrt¦fabs¦radians¦degrees¦log2»($n)",
    ],
  },
  s: {
    leaves: String.raw`«""¦"a"¦"ab"¦"a,b,,a"¦"Hello wORLD"¦" x\ty \n"¦"it's"¦'"\''¦"12"¦" -1_0 "¦"0x_1f"¦"010"¦"1.5e3"¦"nan"¦"1__0"¦"éÀ"¦"ßİ"¦"ΑΣ ǆ"¦"😀a\uffff"¦"\x00\x7f\xa0\xad"¦"a\r\nb\x1c"¦"٣²"¦"\U0001fae0"¦"\\"¦"A_B1c"¦","»`,
    forms: [
      "$s + $s",
      "$s * «0¦2¦-1¦True»",
      "$s[$i]",
      "$s[$x]",
      "«str¦repr¦ascii»($a)",
      "«hex¦oct¦bin¦chr»($i)",
      "$s.«upper¦lower¦title¦capitalize¦swapcase¦casefold¦strip¦lstrip¦rstrip»()",
      "$s.«strip¦lstrip¦rstrip¦removeprefix¦removesuffix¦join»($s)",
      "$s.replace($s, $s«¦, $i»)",
      "$s.«center¦ljust¦rjust»(«4¦7¦14»«¦, $s»)",
      "$s.zfill(«3¦9»)",
      "$s.join($q)",
      `format($n, "${SPECIFICATION}")`,
      `format($i, "${SPECIFICATION}")`,
      `format($a, "${SPECIFICATION}")`,
      `format($s, "«¦*^¦0¦>¦=»«¦5¦8»«¦.1»«¦s»")`,
      `"<${PERCENT}>" % $a`,
      `"${PERCENT}" % $n`,
      `"${PERCENT}%%${PERCENT}" % ($i, $a)`,
      `"«%(a)s¦%(k)5r¦x¦%¦%(a)s%s¦%s%(a)s»" % «$d¦$a»`,
      `"«{} {}¦{1}{0}¦{0}{}¦{k!r:>5}¦{{{}}}¦{0[0]}¦{0.real}¦{:{}}¦{2}¦}¦{z}»".format($a, $i, k=$s)`,
      "$b.«hex()¦decode()¦decode('ascii')¦decode('latin-1')»",
      "str($a, «'utf-8'¦errors='strict'¦1»)",
      "str.«upper¦strip»($a)",
    ],
  },
  b: {
    leaves: String.raw`«b""¦b"a"¦b"12"¦b"A b\n"¦b"\x00\xff"¦b"\xc3\xa9"¦b"'"¦b"\xed\xa0\x80"»`,
    forms: [
      "$b + $b",
      "$b * 2",
      "$b[$x]",
      "$s.encode(«¦'ascii'¦'latin1'¦'utf-16'¦'ascii', 'ignore'»)",
      "bytes(«$l¦$s¦3¦-1¦$n¦$s, 'utf8'¦$b, 'utf8'¦None»)",
      "bytes.fromhex(«'0a ff'¦'0 a'¦$s»)",
      "$b.«upper¦title¦strip¦casefold»()",
      "$b.«join([$b, $b])¦replace($b, $b)¦strip($a)»",
      "$i.to_bytes(«¦1¦2, 'big'¦9, 'little'¦1, 'big', signed=True»)",
    ],
  },
  l: {
    leaves:
      "«[]¦()¦[3, 1, 2]¦(1, 1.0, True)¦['b', 'A', 'c']¦[(2, 'a'), (1, 'b')]¦(None,)¦[[1], []]¦range(5)¦range(9, 0, -3)»",
    forms: [
      "[$a, $a]",
      "($a, $a)",
      "($a,)",
      "$l + $l",
      "$l * «0¦2»",
      "$l[$x]",
      "«list¦tuple¦sorted»($q)",
      "sorted($q, «reverse=True¦key=len¦key=str¦key=repr, reverse=True»)",
      "range(«-3¦0¦4», «-2¦7», «1¦2¦-1¦0»)",
      "divmod($n, $n)",
      "list(«reversed($q)¦enumerate($q, $i)¦zip($q, $q)¦zip($q, $q, strict=True)¦map(str, $q)¦filter(None, $q)¦itertools.chain($q, $q)¦itertools.product($l, 'ab')¦zip('abc', itertools.count($n))»)",
      "$s.«split¦rsplit»(«¦$s¦None, 1¦$s, $i¦maxsplit=0»)",
      "$s.«partition¦rpartition»($s)",
      "$s.splitlines(«¦True»)",
      "$b.split(«¦$b»)",
      "list($d.«keys¦values¦items»())",
      "(lambda v: [v.«append($a)¦extend($q)¦insert($i, $a)¦pop()¦pop($i)¦remove($a)¦sort()¦reverse()¦clear()», v])(list($l))",
    ],
  },
  d: {
    leaves: "«{}¦{'a': 1}¦{1: 'x', 'k': [2]}¦{1: 1, True: 2, 1.0: 3}»",
    forms: [
      "{$a: $a, $a: $a}",
      "$d | $d",
      "dict($a)",
      "dict($d, k=$a)",
      "dict(zip($q, $q))",
      "dict.fromkeys($q«¦, $a»)",
      "(lambda v: {0: v.«pop($a)¦pop($a, 0)¦setdefault($a, $a)¦update($a)¦get($a)», 1: v})($d)",
    ],
  },
  e: {
    leaves: "«set()¦{1}¦{3, 1, 2}¦{7, 0}¦{8, 0}¦{True, 2}¦frozenset({1, 5})¦{'a'}¦{'a', 'b'}¦set(range(12))»",
    forms: [
      "{$a, $a}",
      "«set¦frozenset»($q)",
      "$e «|¦&¦-¦^» $e",
      "$e.«union¦intersection¦difference»($q)",
      "(lambda v: [v.«add¦discard¦remove¦update»($a), v])(set($e))[1]",
    ],
  },
  q: { leaves: "«$l¦$l¦$s¦$b¦$d¦$e»", forms: ["«$l¦$l¦$s¦$b¦$d¦$e»"] },
  a: {
    leaves: "«$i¦$n¦$s¦$b¦$l¦$d¦$e¦None¦...»",
    forms: [
      "«$i¦$n¦$s¦$b¦$l¦$d¦$e»",
      "«$i¦$n¦$s¦$l»",
      "«$i¦$n¦$s¦$l»",
      "$q[$a]",
      "«min¦max»($q«¦, default=0¦, key=str»)",
      "next(iter($q)«¦, None»)",
      "$a «and¦or¦+¦*¦%¦@» $a",
    ],
  },
};

function expression(dice: Dice, type: keyof typeof GRAMMAR, depth: number): string {
  const { leaves, forms } = GRAMMAR[type];
  const form = dice.vary(depth <= 0 ? leaves : dice.pick(forms));
  const descent = /^\$\w$/.test(form) ? 0 : dice.between(1, 2);
  return form.replace(/\$(\w)/g, (_, letter: string) => {
    if (letter === "x") return dice.vary("«¦¦1¦-2¦9»:«¦¦2¦-1¦-9»«¦¦:2¦:-1¦:-2¦:0»");
    // Now and then an operand of the wrong type.
    const operand = descent > 0 && dice.chance(0.04) ? "a" : (letter as keyof typeof GRAMMAR);
    const source = expression(dice, operand, depth - descent);
    return descent > 0 ? `(${source})` : source;
  });
}

/** Enums of one member whose value is a random expression over built-in data, edge cases and type errors included. */
export function generateExpressions(seed: number, count: number): Program[] {
  const dice = new Dice(seed);
  return Array.from({ length: count }, () => {
    const value = expression(
      dice,
      dice.pick(["i", "i", "n", "s", "s", "s", "b", "l", "l", "d", "e", "a"]),
      dice.between(1, 3),
    );
    const text = `import enum, itertools, math\nclass Sample(enum.Enum):\n    A = ${value}\n`;
    return { origin: "expressions", path: "main.py", text, files: {} };
  });
}
