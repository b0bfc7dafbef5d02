import { reserveText } from "./limits.js";
import { stringOf } from "./operands.js";
import { wholeCharacters } from "./unicode.js";
import { Raised, UNKNOWABLE, type Machine, type PyValue } from "./value.js";

type Codec = "utf-8" | "ascii" | "latin-1";

function codecNamed(encoding: PyValue | undefined): Codec {
  const name = encoding ? stringOf(encoding) : "utf-8";
  if (/^utf[-_]?8$/i.test(name)) return "utf-8";
  if (/^(?:us-)?ascii$/i.test(name)) return "ascii";
  if (/^(?:latin[-_]?1|iso-8859-1)$/i.test(name)) return "latin-1";
  throw UNKNOWABLE;
}

/** Any handler but `strict` goes on in a way of its own. */
function failure(exception: string, codec: Codec, handler: string): Error {
  const action = exception === "UnicodeEncodeError" ? "encode the text" : "decode the bytes";
  return handler === "strict" ? new Raised(exception, `'${codec}' cannot ${action}`) : UNKNOWABLE;
}

const NOT_ASCII = /[^\0-\x7f]/;

export function encode(
  text: string,
  encoding: PyValue | undefined,
  errors: PyValue | undefined,
  machine: Machine,
): string {
  const handler = errors ? stringOf(errors) : "strict";
  const codec = codecNamed(encoding);
  if (!NOT_ASCII.test(text) || (codec === "latin-1" && !/[^\0-\xff]/.test(text))) return text;
  if (codec !== "utf-8") throw failure("UnicodeEncodeError", codec, handler);
  reserveText(text.length * 16, machine);
  return Array.from(new TextEncoder().encode(wholeCharacters(text)), (byte) =>
    String.fromCharCode(byte),
  ).join("");
}

export function decode(
  bytes: string,
  encoding: PyValue | undefined,
  errors: PyValue | undefined,
  machine: Machine,
): string {
  const handler = errors ? stringOf(errors) : "strict";
  const codec = codecNamed(encoding);
  if (!NOT_ASCII.test(bytes) || codec === "latin-1") return bytes;
  if (codec === "ascii") throw failure("UnicodeDecodeError", codec, handler);
  reserveText(bytes.length * 16, machine);
  try {
    const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
    return decoder.decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  } catch {
    throw failure("UnicodeDecodeError", codec, handler);
  }
}
