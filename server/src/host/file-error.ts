import { getSystemErrorMap } from "node:util";

/** A file cannot be read, decoded or written. The message gives the cause, without the file's name. */
export class FileError extends Error {}

const CAUSES: Readonly<Record<string, string>> = {
  ELOOP: "its symbolic links form a loop",
  EISDIR: "it is a directory",
};

/** Why an operation failed, in words for the user. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { code = "", errno = 0 } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? getSystemErrorMap().get(errno)?.[1] ?? error.message;
}
