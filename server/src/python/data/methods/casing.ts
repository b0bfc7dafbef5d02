import type { Text } from "../operands.js";
import { method, type Method, type Methods } from "../signature.js";
import { assumeSettled } from "../unicode.js";
import { pyBool, UNKNOWABLE } from "../value.js";

/** Letters with one plain partner in the other case, and the symbols and scripts that have no case. */
const SIMPLY_CASED =
  /^[\0-\xa9\xab-\xb4\xb6-\xb9\xbb-\xde\xe0-\u012f\u0132-\u0137\u0139-\u0148\u014a-\u017e\u0400-\u045f\u2010-\u205e\u3000-\u30ff\u4e00-\u9fa5\uac00-\ud7a3]*$/;
const ANY_TEXT = /^/;
const ASCII = /^[\0-\x7f]*$/;

/** Methods that hold only for some texts. Those of bytes know nothing but ASCII. */
function within(alphabet: RegExp, run: (text: string) => string | boolean): Method<Text> {
  return method("", ({ kind, value }, machine) => {
    machine.spend(value.length >> 3);
    if (!alphabet.test(value) || (kind === "bytes" && !ASCII.test(value))) throw UNKNOWABLE;
    const result = run(assumeSettled(value));
    return typeof result === "boolean" ? pyBool(result) : { kind, value: assumeSettled(result) };
  });
}

const capitalize = (text: string) => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase();
const title = (text: string) => text.replace(/[\p{Lu}\p{Ll}]+/gu, capitalize);
const hasCase = (text: string) => /[\p{Lu}\p{Ll}]/u.test(text);
const swap = (letter: string) =>
  letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();

/** The methods of `str` and `bytes` that look at the classes of characters. */
export const CASING_METHODS: Methods<Text> = {
  upper: within(ANY_TEXT, (text) => text.toUpperCase()),
  lower: within(ANY_TEXT, (text) => text.toLowerCase()),
  casefold: within(SIMPLY_CASED, (text) => text.toLowerCase()),
  capitalize: within(SIMPLY_CASED, capitalize),
  title: within(SIMPLY_CASED, title),
  swapcase: within(SIMPLY_CASED, (text) => text.replace(/./gsu, swap)),
  isupper: within(SIMPLY_CASED, (text) => hasCase(text) && text === text.toUpperCase()),
  islower: within(SIMPLY_CASED, (text) => hasCase(text) && text === text.toLowerCase()),
  istitle: within(SIMPLY_CASED, (text) => hasCase(text) && text === title(text)),
  isalpha: within(ANY_TEXT, (text) => /^\p{L}+$/u.test(text)),
  isalnum: within(SIMPLY_CASED, (text) => /^[\p{L}\p{N}]+$/u.test(text)),
  isdecimal: within(ANY_TEXT, (text) => /^\p{Nd}+$/u.test(text)),
  isdigit: within(ASCII, (text) => /^\d+$/.test(text)),
  isnumeric: within(ASCII, (text) => /^\d+$/.test(text)),
  isspace: within(/^[\t-\r -~]*$/, (text) => /^\s+$/.test(text)),
  isidentifier: within(ASCII, (text) => /^[a-z_]\w*$/i.test(text)),
  isascii: method("", ({ value }) => pyBool(ASCII.test(value))),
};
