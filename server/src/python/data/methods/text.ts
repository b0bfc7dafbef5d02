import { decode, encode } from "../codecs.js";
import { formatBraces } from "../format/braces.js";
import { getItem } from "../items.js";
import { itemsOf } from "../iterate.js";
import { joinText, reserveItems, reserveText } from "../limits.js";
import {
  blame,
  given,
  integerOf,
  smallIntegerOf,
  stringOf,
  typeError,
  valueError,
  type Text,
} from "../operands.js";
import { lengthOf, truthOf } from "../protocols.js";
import { method, type Method, type Methods } from "../signature.js";
import { charactersOf, wholeCharacters } from "../unicode.js";
import {
  dataOf,
  NONE,
  pyBool,
  pyBytes,
  pyInt,
  pyList,
  pyStr,
  pyTuple,
  UNKNOWABLE,
  type Machine,
  type PyValue,
} from "../value.js";
import { CASING_METHODS } from "./casing.js";

const like = (self: Text, value: string): Text => ({ kind: self.kind, value });

/** An argument that must be text of the receiver's own type. */
function textFor(self: Text, argument: PyValue): string {
  if (self.kind === "str") return wholeCharacters(stringOf(argument));
  const data = dataOf(argument);
  if (data.kind === "bytes") return data.value;
  throw data.kind === "str"
    ? typeError(`a bytes-like object is required, not ${blame(argument)}`)
    : UNKNOWABLE;
}

const ASCII_SPACES = " \t\n\v\f\r";
const SPACES = `${ASCII_SPACES}\x1c\x1d\x1e\x1f\x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000`;
const spacesOf = (self: Text) => (self.kind === "str" ? SPACES : ASCII_SPACES);

function strip(side: "left" | "right" | "both"): Method<Text> {
  return method("chars? /", (self, machine, chars: PyValue = NONE) => {
    const stripped = new Set(given(chars) ? textFor(self, chars) : spacesOf(self));
    machine.spend(self.value.length >> 3);
    const characters = Array.from(self.value);
    const isKept = (character: string) => !stripped.has(character);
    const start = side === "right" ? 0 : characters.findIndex(isKept);
    const end = side === "left" ? characters.length : characters.findLastIndex(isKept) + 1;
    return like(self, start < 0 ? "" : characters.slice(start, end).join(""));
  });
}

const mirror = (text: string) => Array.from(text).reverse().join("");

function splitAt(text: string, separator: string, limit: number): string[] {
  const parts = text.split(separator);
  return limit < 0 || parts.length <= limit
    ? parts
    : [...parts.slice(0, limit), parts.slice(limit).join(separator)];
}

function splitWords(text: string, spaces: string, limit: number): string[] {
  const words: string[] = [];
  for (const match of text.matchAll(new RegExp(`[^${spaces}]+`, "g"))) {
    if (words.length === limit) return [...words, text.slice(match.index)];
    words.push(match[0]);
  }
  return words;
}

function split(isFromRight: boolean): Method<Text> {
  return method("sep? maxsplit?", (self, machine, sep: PyValue = NONE, maxsplit?: PyValue) => {
    const limit = maxsplit ? smallIntegerOf(maxsplit) : -1;
    const turn = isFromRight ? mirror : (text: string) => text;
    const separator = given(sep) && turn(textFor(self, sep));
    if (separator === "") throw valueError("empty separator");
    machine.spend(self.value.length >> 3);
    const text = turn(self.value);
    const parts =
      separator === undefined ? splitWords(text, spacesOf(self), limit) : splitAt(text, separator, limit);
    reserveItems(parts.length, machine);
    return pyList((isFromRight ? parts.reverse() : parts).map((part) => like(self, turn(part))));
  });
}

function partition(isFromRight: boolean): Method<Text> {
  return method("sep /", (self, _machine, sep) => {
    const [text, separator] = [self.value, textFor(self, sep)];
    if (separator === "") throw valueError("empty separator");
    const at = isFromRight ? text.lastIndexOf(separator) : text.indexOf(separator);
    const absent = isFromRight ? ["", "", text] : [text, "", ""];
    const parts = at < 0 ? absent : [text.slice(0, at), separator, text.slice(at + separator.length)];
    return pyTuple(parts.map((part) => like(self, part)));
  });
}

/** A method that looks only at `self[start:end]`. It is also told where that starts. */
function searching(
  run: (text: Text, sought: PyValue, offset: number, machine: Machine) => PyValue,
): Method<Text> {
  return method(
    "sub start? end? /",
    (self, machine, sought, lower: PyValue = NONE, upper: PyValue = NONE) => {
      if (!given(lower) && !given(upper)) return run(self, sought, 0, machine);
      const part = getItem(self, { kind: "slice", lower, upper, step: NONE }, machine) as Text;
      // An empty part may lie outside the text, where not even the empty string is found.
      if (part.value === "") throw UNKNOWABLE;
      const start = given(lower) ? Number(integerOf(lower)) : 0;
      return run(part, sought, start < 0 ? Math.max(start + lengthOf(self, machine), 0) : start, machine);
    },
  );
}

function find(isFromRight: boolean, mustExist: boolean): Method<Text> {
  return searching((text, sought, offset, machine) => {
    const part = textFor(text, sought);
    const at = isFromRight ? text.value.lastIndexOf(part) : text.value.indexOf(part);
    if (at < 0 && mustExist) throw valueError("substring not found");
    return pyInt(at < 0 ? -1 : offset + charactersOf(text.value.slice(0, at), machine).length);
  });
}

function hasAffix(test: "startsWith" | "endsWith"): Method<Text> {
  return searching((text, sought) => {
    const data = dataOf(sought);
    return pyBool(
      (data.kind === "tuple" ? data.items : [sought]).some((affix) => text.value[test](textFor(text, affix))),
    );
  });
}

function justify(before: (missing: number, width: number) => number): Method<Text> {
  return method("width fillchar? /", (self, machine, width, fillchar?: PyValue) => {
    const total = smallIntegerOf(width);
    const fill = fillchar ? textFor(self, fillchar) : " ";
    if (Array.from(fill).length !== 1)
      throw typeError("the fill character must be exactly one character long");
    const missing = Math.max(total - lengthOf(self, machine), 0);
    reserveText(missing, machine);
    const left = before(missing, total);
    return like(self, fill.repeat(left) + self.value + fill.repeat(missing - left));
  });
}

// eslint-disable-next-line no-control-regex -- Python ends a line at these separators too
const LINE = /([^\n\r\v\f\x1c-\x1e\x85\u2028\u2029]*)(?:\r\n|[^]|$)/g;
const BYTES_LINE = /([^\n\r]*)(?:\r\n|[^]|$)/g;

const TEXT_METHODS: Methods<Text> = {
  ...CASING_METHODS,
  strip: strip("both"),
  lstrip: strip("left"),
  rstrip: strip("right"),
  split: split(false),
  rsplit: split(true),
  partition: partition(false),
  rpartition: partition(true),
  find: find(false, false),
  rfind: find(true, false),
  index: find(false, true),
  rindex: find(true, true),
  startswith: hasAffix("startsWith"),
  endswith: hasAffix("endsWith"),
  ljust: justify(() => 0),
  rjust: justify((missing) => missing),
  center: justify((missing, width) => (missing >> 1) + (missing & width & 1)),
  count: searching((text, sought, _offset, machine) => {
    const part = textFor(text, sought);
    return pyInt(part === "" ? lengthOf(text, machine) + 1 : text.value.split(part).length - 1);
  }),
  zfill: method("width /", (self, machine, width) => {
    const missing = Math.max(smallIntegerOf(width) - lengthOf(self, machine), 0);
    reserveText(missing, machine);
    return like(
      self,
      self.value.replace(/^[-+]?/, (sign) => sign + "0".repeat(missing)),
    );
  }),
  removeprefix: method("prefix /", (self, _machine, prefix) => {
    const part = textFor(self, prefix);
    return like(self, self.value.startsWith(part) ? self.value.slice(part.length) : self.value);
  }),
  removesuffix: method("suffix /", (self, _machine, suffix) => {
    const part = textFor(self, suffix);
    return like(
      self,
      self.value.endsWith(part) ? self.value.slice(0, self.value.length - part.length) : self.value,
    );
  }),
  replace: method("old new count? /", (self, machine, old, replacement, count?: PyValue) => {
    const [from, to, limit] = [
      textFor(self, old),
      textFor(self, replacement),
      count ? smallIntegerOf(count) : -1,
    ];
    if (from === "" && limit >= 0) throw UNKNOWABLE;
    const parts = from === "" ? ["", ...Array.from(self.value), ""] : splitAt(self.value, from, limit);
    reserveItems(parts.length, machine);
    return like(self, joinText(parts, to, machine));
  }),
  join: method("iterable /", (self, machine, iterable) =>
    like(
      self,
      joinText(
        itemsOf(iterable, machine).map((item) => textFor(self, item)),
        self.value,
        machine,
      ),
    ),
  ),
  splitlines: method("keepends?", (self, machine, keepends: PyValue = pyBool(false)) => {
    if (keepends.kind !== "bool") throw UNKNOWABLE;
    machine.spend(self.value.length >> 3);
    const lines = [...self.value.matchAll(self.kind === "str" ? LINE : BYTES_LINE)].filter(
      ([line]) => line !== "",
    );
    return pyList(
      lines.map(([line, content = ""]) => like(self, truthOf(keepends, machine) ? line : content)),
    );
  }),
};

export const STR_METHODS: Methods<Text> = {
  ...TEXT_METHODS,
  format: (self, args, machine) => pyStr(formatBraces(self.value, args, machine)),
  encode: method("encoding? errors?", (self, machine, encoding?: PyValue, errors?: PyValue) =>
    pyBytes(encode(self.value, encoding, errors, machine)),
  ),
};

export const BYTES_METHODS: Methods<Text> = {
  ...TEXT_METHODS,
  decode: method("encoding? errors?", (self, machine, encoding?: PyValue, errors?: PyValue) =>
    pyStr(decode(self.value, encoding, errors, machine)),
  ),
  hex: method("sep? bytes_per_sep?", (self, machine, sep?: PyValue, size?: PyValue) => {
    if (sep ?? size) throw UNKNOWABLE;
    reserveItems(self.value.length, machine);
    return pyStr(self.value.replace(/./gs, (byte) => byte.charCodeAt(0).toString(16).padStart(2, "0")));
  }),
};
