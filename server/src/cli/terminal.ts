import picocolors from "picocolors";
import { causeOf } from "../host/file-error.js";
import { EXIT } from "./exit.js";
import { printable, truncate } from "./printable.js";

export type Colors = ReturnType<typeof picocolors.createColors>;

const LABEL_COLORS = { error: "red", warning: "yellow", hint: "cyan", note: "cyan" } as const;
const CLEAR_LINE = "\r\x1b[K";

export function colorOf(colors: Colors, label: keyof typeof LABEL_COLORS): (text: string) => string {
  return (text) => colors.bold(colors[LABEL_COLORS[label]](text));
}

let isProgressShown = false;

export function clearProgress(): void {
  if (isProgressShown) process.stderr.write(CLEAR_LINE);
  isProgressShown = false;
}

/** A line on the terminal that the next output replaces. */
export function showProgress(status: string, file: string): void {
  if (!stderr.isTerminal) return;
  // The line must not wrap, also not when the terminal echoes a `^C` after it.
  const room = (process.stderr.columns || 80) - `${status}: ^C `.length;
  const line = room > 0 ? `${status}: ${truncate(printable(file), room, "start")}` : "";
  process.stderr.write(CLEAR_LINE + stderr.colors.dim(line));
  isProgressShown = true;
}

export class Output {
  /** The reader went away, as `head` does. */
  isClosed = false;
  private opened: NodeJS.WriteStream | undefined;

  constructor(private readonly name: "stdout" | "stderr") {}

  /** Opened on first use: the language server keeps standard output to itself. */
  private get stream(): NodeJS.WriteStream {
    this.opened ??= process[this.name].on("error", (error: NodeJS.ErrnoException) => {
      if (this.isClosed) return;
      this.isClosed = true;
      if (error.code === "EPIPE") return;
      stderr.label("error", `the output cannot be written: ${causeOf(error)}`);
      process.once("exit", () => (process.exitCode = EXIT.trouble));
    });
    return this.opened;
  }

  get isTerminal(): boolean {
    // A pipe has no such property, whatever its type says.
    return "isTTY" in this.stream && this.stream.isTTY && process.env.TERM !== "dumb";
  }

  /** The width to wrap prose at: none outside a terminal. */
  get columns(): number {
    return (this.isTerminal && this.stream.columns) || Infinity;
  }

  get colors(): Colors {
    const { NO_COLOR, FORCE_COLOR } = process.env;
    return picocolors.createColors(!NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== "0" : this.isTerminal));
  }

  readonly write = (data: string | Uint8Array): void => {
    if (this.isClosed || data.length === 0) return;
    clearProgress();
    this.stream.write(data);
  };

  line(text = ""): void {
    this.write(`${text}\n`);
  }

  label(label: "error" | "note", message: string): void {
    this.line(`${colorOf(this.colors, label)(`${label}:`)} ${printable(message)}`);
  }
}

export const stdout = new Output("stdout");
export const stderr = new Output("stderr");
