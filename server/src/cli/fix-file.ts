import { encode } from "../host/encoding.js";
import { FileError } from "../host/file-error.js";
import { fixSource } from "../lint/apply-fixes.js";
import type { CheckResult } from "../model/finding.js";
import type { TextEdit } from "../model/source.js";
import type { Document } from "./document.js";
import type { OpenFile } from "./opener.js";

export interface FixedFile {
  readonly document: Document;
  readonly applied: number;
  /** What remains in `document`. */
  readonly result: CheckResult;
}

/** Fixes a file in memory. */
export function fixFile({ document: original, analyze }: OpenFile, unsafe: boolean): FixedFile {
  const documents = new Map([[original.text, original]]);
  const apply = (text: string, edits: readonly TextEdit[]) => {
    const edited = documents.get(text)?.edit(edits);
    if (edited && !documents.has(edited.text)) documents.set(edited.text, edited);
    return edited?.text;
  };
  const { text, applied, result } = fixSource(analyze, original.text, { unsafe, apply });
  const document = documents.get(text) ?? original;
  return { document, applied: document === original ? 0 : applied, result };
}

/** Throws a `FileError` if the file's encoding cannot hold the fixed document. */
export function encodeFixed({ saved }: OpenFile, { document }: FixedFile): Buffer {
  if (!saved.isReversible) {
    throw new FileError(`saving it as ${saved.encoding.name} would change bytes that no fix touches`);
  }
  return encode(document.savedText(), saved.encoding);
}
