import {
  LSPErrorCodes,
  ResponseError,
  ShowMessageNotification,
  type Connection,
  type MessageType,
} from "vscode-languageserver";
import { LimitError } from "../model/analysis.js";
import type { Abilities } from "./abilities.js";
import type { EditorConfiguration } from "./editor-configuration.js";
import type { Engine } from "./engine.js";
import type { EditorFile } from "./files/editor-file.js";
import type { OpenFiles } from "./files/open-files.js";
import { createFileFinder, type FileFinder } from "./files/places.js";

/** What the server knows of one editor, and what every answer to it has in common. */
export class Session {
  constructor(
    readonly connection: Connection,
    readonly abilities: Abilities,
    readonly configuration: EditorConfiguration,
    readonly files: OpenFiles,
    readonly engine: Engine,
  ) {}

  fileFinder(): FileFinder {
    return createFileFinder((path) => this.files.at(path), this.engine.files);
  }

  /** Undefined for an editor that cannot show the other lines that a finding involves. */
  relatedFinder(): FileFinder | undefined {
    return this.abilities.relatedInformation ? this.fileFinder() : undefined;
  }

  /** The open file that a request is about, once the settings for it are known. */
  async fileAt(uri: string): Promise<EditorFile | undefined> {
    const file = this.files.get(uri);
    await this.configuration.known;
    if (this.files.get(uri) !== file) throw outdated();
    return file;
  }

  /** Answers a request that editors send unasked, where a failure is worth a line in the log but no pop-up. */
  async answer<Result>(uri: string, compute: (file: EditorFile) => Result): Promise<Result | null> {
    const file = await this.fileAt(uri);
    return (file && this.attempt(`A request on ${uri}`, () => compute(file))) ?? null;
  }

  attempt<Result>(subject: string, compute: () => Result): Result | undefined {
    try {
      return compute();
    } catch (error) {
      // The file's diagnostics already tell of a limit.
      if (!(error instanceof LimitError)) logFailure(this.connection, subject, error);
      return undefined;
    }
  }
}

/** A notification: the library's own helpers send a request, which some editors turn into a prompt. */
export function tell(connection: Connection, type: MessageType, message: string): void {
  void connection.sendNotification(ShowMessageNotification.type, { type, message: `Enumlens: ${message}` });
}

export function logFailure(connection: Connection, subject: string, error: unknown): void {
  connection.console.error(`${subject} failed: ${(error instanceof Error && error.stack) || String(error)}`);
}

export function outdated(): ResponseError {
  return new ResponseError(LSPErrorCodes.ContentModified, "The text has changed since the request was made.");
}

/** An error whose message the editor shows to the user. */
export function refused(reason: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, reason);
}
