import { decode, type Decoded } from "../host/encoding.js";
import { causeOf, FileError } from "../host/file-error.js";
import { createNodeHost } from "../host/node-host.js";
import type { FileKind } from "../host/paths.js";
import { LimitError, type Analysis } from "../model/analysis.js";
import { EnumService } from "../service.js";
import { SettingsResolver, type ResolvedSettings } from "../settings/resolver.js";
import type { Trouble } from "./diagnostic.js";
import { createDocument, type Document } from "./document.js";
import { UsageError } from "./exit.js";
import type { Input, Inputs } from "./inputs.js";
import { ReadAhead } from "./read-ahead.js";

export interface SettingFlags {
  readonly pythonVersion?: string;
  readonly select?: readonly string[];
  readonly ignore?: readonly string[];
}

export interface OpenFile {
  readonly path: string;
  /** As the output calls it. */
  readonly name: string;
  readonly saved: Decoded;
  readonly document: Document;
  readonly resolved: ResolvedSettings;
  /** Of the document's text, or of an edited one. */
  readonly analyze: (text: string) => Analysis;
  /** Takes a fault that leaves the rest of the file's results standing. */
  readonly report: (message: string) => void;
}

export function resolverFor(flags: SettingFlags): SettingsResolver {
  if (flags.pythonVersion === "") throw new UsageError("--python-version: the version is empty");
  const resolver = new SettingsResolver({
    directory: ".",
    values: { "python-version": flags.pythonVersion, select: flags.select, ignore: flags.ignore },
    nameOf: (key) => `--${key}`,
  });
  if (resolver.problems.length > 0) throw new UsageError(...resolver.problems.map(({ message }) => message));
  return resolver;
}

type Sources = Pick<Inputs, "stdin" | "nameOf">;

/** Reads files with their settings, so that a fault costs only its own file. */
export class Opener {
  private constructor(
    private readonly sources: Sources,
    private readonly resolver: SettingsResolver,
    private readonly service: EnumService,
    private readonly files: ReadAhead,
  ) {}

  /** `threads` is how many openers share the process's memory. */
  static async create(sources: Sources, resolver: SettingsResolver, threads: number): Promise<Opener> {
    const files = new ReadAhead(1 / threads);
    const host = { ...createNodeHost(files.readImported), shareOfMemory: 1 / threads };
    return new Opener(sources, resolver, await EnumService.create(host), files);
  }

  noteWritten(path: string): void {
    // Through links, the same file may have been read under other paths.
    this.files.forgetAll();
    this.service.invalidateText(path);
  }

  /** Returns whether the file could be opened and the work on it came to its end. */
  withFile(input: Input, work: (file: OpenFile) => void, report: (trouble: Trouble) => void): boolean {
    try {
      work(this.open(input, report));
      return true;
    } catch (error) {
      report({ file: this.sources.nameOf(input.path), message: describeFault(error) });
      return false;
    }
  }

  private open({ path, kind }: Input, report: (trouble: Trouble) => void): OpenFile {
    const { nameOf } = this.sources;
    const name = nameOf(path);
    // They are shown even if the file cannot be read.
    for (const { path: file = path, position, message } of this.resolver.resolve(path).problems)
      report({ file: nameOf(file), position, message });
    const saved = this.read(path, kind);
    const document = createDocument(name, kind, saved.text);
    const { language } = document;
    const resolved = this.resolver.resolve(path, document.text);
    return {
      path,
      name,
      saved,
      document,
      resolved,
      analyze: (text) => this.service.analyze({ path, text, language }, resolved.settings),
      report: (message) => {
        report({ file: name, message });
      },
    };
  }

  private read(path: string, kind: FileKind): Decoded {
    const { stdin } = this.sources;
    return stdin ? decode(stdin, kind === "python") : this.files.take(path, kind);
  }
}

function describeFault(error: unknown): string {
  if (error instanceof FileError) return `cannot be read: ${error.message}`;
  return error instanceof LimitError ? error.message : `Enumlens failed on this file: ${causeOf(error)}`;
}
