import type { Diagnostic } from "vscode-languageserver";
import type { Configuration } from "../folder-settings.js";

export interface WorkerSetup {
  readonly configuration: Configuration;
  /** The text of each open file, by path. */
  readonly open: readonly (readonly [string, string])[];
  readonly relatedInformation: boolean;
}

export type ToWorker =
  /** An undefined text means that the file was closed. */
  | { readonly kind: "edit"; readonly path: string; readonly text: string | undefined }
  | { readonly kind: "disk"; readonly paths: readonly string[] }
  | { readonly kind: "configure"; readonly configuration: Configuration }
  | { readonly kind: "cancel" };

export type FromWorker =
  /** `received` counts the messages that the worker had taken when it checked the file. */
  | {
      readonly kind: "result";
      readonly path: string;
      readonly diagnostics: Diagnostic[];
      readonly received: number;
    }
  /** The settings of this file have a problem that was not reported before. */
  | { readonly kind: "settings-problem"; readonly path: string }
  | { readonly kind: "progress"; readonly done: number; readonly total: number; readonly findings: number };
