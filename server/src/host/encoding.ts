import { isAscii, isUtf8 } from "node:buffer";
import { loadIconv } from "./assets.js";
import { FileError } from "./file-error.js";

export interface Encoding {
  readonly name: string;
  readonly byteOrderMark: boolean;
}

export interface Decoded {
  /** Without a byte-order mark, with its line ends as they were saved. */
  readonly text: string;
  readonly encoding: Encoding;
  /** Whether `encode` gives the same bytes again. Some legacy encodings spell one character in two ways. */
  readonly isReversible: boolean;
}

const UTF8 = "UTF-8";
const LATIN1 = "latin-1";

/** UTF-32LE stands before UTF-16LE, whose mark begins its own. */
const MARKS = [
  { name: UTF8, bytes: [0xef, 0xbb, 0xbf] },
  { name: "UTF-32LE", bytes: [0xff, 0xfe, 0, 0] },
  { name: "UTF-32BE", bytes: [0, 0, 0xfe, 0xff] },
  { name: "UTF-16LE", bytes: [0xff, 0xfe] },
  { name: "UTF-16BE", bytes: [0xfe, 0xff] },
];

/** A comment on the first line, or on the second when the first holds no code. */
const CODING_LINE = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;
const CODING_LINE_REACH = 2048;

function declaredEncoding(bytes: Buffer): string | undefined {
  const name = CODING_LINE.exec(bytes.toString("latin1", 0, CODING_LINE_REACH))?.[1];
  if (name === undefined) return undefined;
  // Python allows a suffix on these two, as in Emacs's `utf-8-unix`.
  if (/^(utf[-_]?8([-_].*)?|u8|utf|cp65001)$/i.test(name)) return UTF8;
  if (/^(latin|iso[-_]8859|iso[-_]latin)[-_]1([-_].*)?$|^latin$/i.test(name)) return LATIN1;
  const iconv = loadIconv();
  // The line was just read as ASCII, so it cannot be right about an encoding that reads it otherwise.
  if (iconv.encodingExists(name) && iconv.decode(Buffer.from("# coding"), name) === "# coding") return name;
  throw new FileError(
    `its coding line names "${name}", which is not a supported encoding; save the file as UTF-8`,
  );
}

/** Source text starts with ASCII, which leaves a zero in every other byte. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const start = bytes.toString("latin1", 0, 8);
  if (/^([\t-~]\0)+$/.test(start)) return "UTF-16LE";
  return /^(\0[\t-~])+$/.test(start) ? "UTF-16BE" : undefined;
}

function decodeLeniently(bytes: Buffer, name: string): string {
  if (name === LATIN1 || (name === UTF8 && isAscii(bytes))) return bytes.toString("latin1");
  return name === UTF8 ? bytes.toString("utf8") : loadIconv().decode(bytes, name, { stripBOM: false });
}

function encodeLeniently(text: string, name: string): Buffer {
  if (name === LATIN1) return Buffer.from(text, "latin1");
  return name === UTF8 ? Buffer.from(text, "utf8") : loadIconv().encode(text, name);
}

/** The line of the first byte that `text`, their lenient decoding, does not stand for. */
function firstBadLine(bytes: Buffer, text: string, name: string): number | undefined {
  if (name === UTF8 ? isUtf8(bytes) : !name.startsWith("UTF-") && !text.includes("\ufffd")) return undefined;
  let before = text.slice(0, text.indexOf("\ufffd"));
  if (name.startsWith("UTF-")) {
    // Unicode text may hold a replacement character of its own.
    const again = encodeLeniently(text, name);
    const offset = bytes.findIndex((byte, index) => byte !== again[index]);
    if (offset < 0) return undefined;
    before = decodeLeniently(bytes.subarray(0, offset), name);
  }
  return before.split(/\r\n?|\n/).length;
}

/** The one place where bytes become text. Only Python source may declare its encoding in a `coding:` line. */
export function decode(saved: Buffer, isPython: boolean): Decoded {
  const mark = MARKS.find(({ bytes }) => bytes.every((byte, index) => saved[index] === byte));
  const bytes = saved.subarray(mark?.bytes.length);
  const stated = mark?.name ?? unmarkedUtf16(bytes) ?? (isPython ? declaredEncoding(bytes) : undefined);
  const name = stated ?? UTF8;
  const text = decodeLeniently(bytes, name);
  const badLine = firstBadLine(bytes, text, name);
  // Python refuses a NUL anywhere; generated JavaScript may hold one in a string.
  if ((isPython || badLine !== undefined || text.startsWith("\0")) && text.includes("\0")) {
    throw new FileError("it is a binary file: it holds NUL bytes");
  }
  if (badLine === undefined) {
    const isReversible = name === UTF8 || encodeLeniently(text, name).equals(bytes);
    return { text, encoding: { name, byteOrderMark: mark !== undefined }, isReversible };
  }
  const advice = isPython && !mark ? ', or name its encoding in a first line such as "# coding: cp1252"' : "";
  throw new FileError(`line ${badLine} is not valid ${name}; save the file as UTF-8${advice}`);
}

/** The reverse of `decode`. It refuses a text that the encoding cannot hold. */
export function encode(text: string, { name, byteOrderMark }: Encoding): Buffer {
  const marked = byteOrderMark ? `\ufeff${text}` : text;
  const bytes = encodeLeniently(marked, name);
  if (decodeLeniently(bytes, name) === marked) return bytes;
  const survives = (part: string) => decodeLeniently(encodeLeniently(part, name), name) === part;
  const lost = Array.from(text).find((character) => !survives(character));
  throw new FileError(`its encoding, ${name}, cannot hold "${lost ?? "the new text"}"`);
}
