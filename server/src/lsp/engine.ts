import { posix } from "node:path";
import { createNodeHost } from "../host/node-host.js";
import { parentPath } from "../host/paths.js";
import { check, describeFailure } from "../lint/check.js";
import type { Analysis } from "../model/analysis.js";
import type { CheckResult } from "../model/finding.js";
import type { FileReader, SourceFile } from "../model/source.js";
import { EnumService } from "../service.js";
import { WorkspaceSettings, type Configuration } from "./folder-settings.js";

const NOTHING: CheckResult = { findings: [], failures: [] };

/** The analysed files that a change bears on. `all` means that settings may have changed. */
export type Affected = readonly string[] | "all";

/** Analysis with an editor's settings, over the disk as the editor's open files overlay it. */
export class Engine {
  private readonly results = new WeakMap<Analysis, CheckResult>();
  settings: WorkspaceSettings;

  private constructor(
    private readonly service: EnumService,
    private readonly overlay: Map<string, string>,
    readonly files: FileReader,
    configuration: Configuration,
  ) {
    this.settings = new WorkspaceSettings(configuration);
  }

  /** `onConsult` is told each directory that an analysis comes to depend on. */
  static async create(
    configuration: Configuration,
    onConsult?: (directory: string) => void,
  ): Promise<Engine> {
    const overlay = new Map<string, string>();
    const host = createNodeHost((path) => overlay.get(path));
    const files: FileReader = {
      readText(path) {
        onConsult?.(parentPath(path) ?? path);
        return host.files.readText(path);
      },
      listDirectory(directory) {
        onConsult?.(directory);
        const listing = host.files.listDirectory(directory);
        const unsaved = [...overlay.keys()]
          .filter((path) => parentPath(path) === directory)
          .map((path) => posix.basename(path))
          .filter((name) => !listing?.has(name));
        if (unsaved.length === 0) return listing;
        return new Map([...(listing ?? []), ...unsaved.map((name) => [name, "file"] as const)]);
      },
    };
    return new Engine(await EnumService.create({ ...host, files }), overlay, files, configuration);
  }

  configure(configuration: Configuration): void {
    this.settings = new WorkspaceSettings(configuration);
  }

  /** Takes the text of an open file, or undefined when it is closed. */
  edit(path: string, text: string | undefined): readonly string[] {
    if (text === undefined) this.overlay.delete(path);
    else this.overlay.set(path, text);
    return this.service.invalidate(path);
  }

  /** Takes a file or directory that changed, appeared or vanished. */
  changeOnDisk(path: string): Affected {
    if (this.overlay.has(path)) return [];
    const dependents = this.service.invalidate(path);
    return this.settings.invalidate(path) ? "all" : dependents;
  }

  openText(path: string): string | undefined {
    return this.overlay.get(path);
  }

  analyze(source: SourceFile): Analysis {
    return this.service.analyze(source, this.settings.of(source.path).resolver.resolve(source.path).settings);
  }

  isExcluded(path: string): boolean {
    return this.settings.of(path).resolver.isExcluded(path);
  }

  /** The findings that an editor shows. It never throws. */
  check(source: SourceFile): CheckResult {
    try {
      if (this.isExcluded(source.path)) return NOTHING;
      const analysis = this.analyze(source);
      const result = this.results.get(analysis) ?? withoutCompilerFindings(check(analysis));
      this.results.set(analysis, result);
      return result;
    } catch (error) {
      return { findings: [], failures: [describeFailure("The analysis", error)] };
    }
  }
}

function withoutCompilerFindings({ findings, failures }: CheckResult): CheckResult {
  return { findings: findings.filter(({ shownByCompiler }) => !shownByCompiler), failures };
}
