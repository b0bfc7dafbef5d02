import type * as TypeScript from "typescript";
import type { Analysis, FrontEnd } from "./model/analysis.js";
import type { Settings } from "./model/settings.js";
import type { FileReader, SourceFile } from "./model/source.js";
import { PythonFrontEnd } from "./python/front-end.js";
import { createPythonParser, type ParserAssets } from "./python/syntax/parser.js";
import { createTypeScriptFrontEnd } from "./typescript/front-end.js";

/** All that analysis needs from the outside. */
export interface Host {
  readonly files: FileReader;
  readonly parserAssets: ParserAssets;
  /** Below 1 where several services run in one process, and must each keep less. */
  readonly shareOfMemory?: number;
  /** Called only when a TypeScript file may hold an enum. */
  loadTypeScript(): typeof TypeScript;
}

/** The way in for the command line and the language server: it turns text into an `Analysis`. */
export class EnumService {
  private constructor(
    private readonly python: PythonFrontEnd,
    private readonly typescript: FrontEnd,
  ) {}

  static async create(host: Host): Promise<EnumService> {
    const parser = await createPythonParser(host.parserAssets);
    return new EnumService(
      new PythonFrontEnd(parser, host.files, host.shareOfMemory),
      createTypeScriptFrontEnd(() => host.loadTypeScript()),
    );
  }

  /** Cheap to call again: the same text and settings object give the same analysis until a file changes. */
  analyze(source: SourceFile, settings: Settings): Analysis {
    return (source.language === "python" ? this.python : this.typescript).analyze(source, settings);
  }

  /**
   * Forgets what was read from a file or directory that changed, appeared or vanished.
   * Returns the paths of the analysed files that depended on it.
   */
  invalidate(path: string): readonly string[] {
    return this.python.invalidate(path);
  }

  /** The same for a file that was there and still is. It spares listing its directory again. */
  invalidateText(path: string): readonly string[] {
    return this.python.invalidateText(path);
  }
}
