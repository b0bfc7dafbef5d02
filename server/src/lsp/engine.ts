import { createNodeHost } from "../host/node-host.js";
import { check, describeFailure, recheck } from "../lint/check.js";
import type { Analysis } from "../model/analysis.js";
import { createAttachment } from "../model/attachment.js";
import type { CheckResult } from "../model/finding.js";
import type { SourceFile } from "../model/source.js";
import { EnumService } from "../service.js";
import { Overlay } from "./files/overlay.js";
import { WorkspaceSettings, type Configuration } from "./folder-settings.js";

const NOTHING: CheckResult = { findings: [], failures: [] };

/** The analysed files that a change bears on. `all` means that settings may have changed. */
export type Affected = readonly string[] | "all";

/** Analysis with an editor's settings, over the disk as the editor's open files overlay it. */
export class Engine {
  private readonly results = createAttachment<Analysis, CheckResult>();
  settings: WorkspaceSettings;

  private constructor(
    private readonly service: EnumService,
    readonly files: Overlay,
    configuration: Configuration,
  ) {
    this.settings = new WorkspaceSettings(configuration);
  }

  static async create(
    configuration: Configuration,
    onConsult?: (directory: string) => void,
  ): Promise<Engine> {
    const host = createNodeHost();
    const files = new Overlay(host.files, onConsult);
    return new Engine(await EnumService.create({ ...host, files }), files, configuration);
  }

  configure(configuration: Configuration): void {
    this.settings = new WorkspaceSettings(configuration);
  }

  /** Takes the text of an open file, or undefined when it is closed. */
  edit(path: string, text: string | undefined): readonly string[] {
    this.files.edit(path, text);
    return this.service.invalidate(path);
  }

  /** Takes files and directories that changed, appeared or vanished. */
  changeOnDisk(paths: readonly string[]): Affected {
    const closed = paths.filter((path) => this.files.openText(path) === undefined);
    this.files.forgetListings();
    const dependents = new Set(closed.flatMap((path) => this.service.invalidate(path)));
    return closed.filter((path) => this.settings.invalidate(path)).length > 0 ? "all" : [...dependents];
  }

  analyze(source: SourceFile): Analysis {
    const { path, text } = source;
    return this.service.analyze(source, this.settings.of(path).resolver.resolve(path, text).settings);
  }

  isExcluded(path: string): boolean {
    return this.settings.of(path).resolver.isExcluded(path);
  }

  /** The findings that an editor shows. It never throws. */
  check(source: SourceFile): CheckResult {
    try {
      if (this.isExcluded(source.path)) return NOTHING;
      const analysis = this.analyze(source);
      const run = this.files.openText(source.path) === undefined ? check : recheck;
      const result = this.results.get(analysis) ?? withoutCompilerFindings(run(analysis));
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
