import type { Analysis, FrontEnd } from "../model/analysis.js";
import { recentFiles } from "../model/recent-files.js";
import type { Settings } from "../model/settings.js";
import type { FileReader, SourceFile } from "../model/source.js";
import { PythonAnalysis } from "./analysis.js";
import type { Baseline } from "./edits/baseline.js";
import { ModuleFinder } from "./modules/finder.js";
import { ImportGraph } from "./modules/import-graph.js";
import { Project, type Surroundings } from "./modules/project.js";
import { cached } from "./modules/source-module.js";
import type { PythonParser } from "./syntax/ast.js";

/** Past this weight of imported modules, all are let go, which bounds memory on any tree. */
const MAX_KEPT_WEIGHT = 48_000_000;
/** What one file needs must fit with room to spare, or each file like it would read all of that again. */
const SPARE_ROOM = 1.5;

export class PythonFrontEnd implements FrontEnd {
  private readonly surroundings: Surroundings;
  private readonly projects = new Map<string, Project>();
  private readonly analyses = recentFiles<Analysis>((analysis) => analysis.source.text);
  private readonly baselines = recentFiles<Baseline>((baseline) => baseline.text);
  private readonly analysedPaths = new Set<string>();
  private lastPath: string | undefined;
  private weightBeforeLastPath = 0;
  private readonly usualRoom: number;
  private room: number;

  constructor(parser: PythonParser, files: FileReader, shareOfMemory = 1) {
    this.room = this.usualRoom = MAX_KEPT_WEIGHT * shareOfMemory;
    this.surroundings = { parser, files, finder: new ModuleFinder(files), graph: new ImportGraph() };
  }

  analyze(source: SourceFile, settings: Settings): Analysis {
    const kept = this.analyses.get(source.path);
    if (kept?.settings === settings && kept.source.text === source.text) return kept;
    // A file that imports very much must not lose all of it at each keystroke.
    if (source.path !== this.lastPath) this.makeRoom();
    this.lastPath = source.path;
    const project = cached(
      this.projects,
      settings.importRoots.join("\0"),
      () => new Project(this.surroundings, settings.importRoots),
    );
    const analysis = new PythonAnalysis(
      source,
      settings,
      project.open(source.path, source.text),
      this.baselines,
    );
    this.analyses.set(source.path, analysis);
    this.analysedPaths.add(source.path);
    return analysis;
  }

  invalidate(path: string): readonly string[] {
    const { finder, graph } = this.surroundings;
    if (!finder.refresh(path)) return this.forget(path, graph.noteChange([path, ...graph.filesBelow(path)]));
    // A module that appeared or vanished may change where any import leads.
    this.forgetAll();
    this.baselines.clear();
    return [...this.analysedPaths].filter((each) => each !== path);
  }

  invalidateText(path: string): readonly string[] {
    return this.forget(path, this.surroundings.graph.noteChange([path]));
  }

  private forget(path: string, affected: ReadonlySet<string>): readonly string[] {
    const { graph } = this.surroundings;
    for (const each of affected) {
      this.analyses.delete(each);
      // A file's own edit is what its baseline is for, unless that edit comes back to it through an import.
      if (each !== path || graph.importsAny(path, affected)) this.baselines.delete(each);
      for (const project of this.projects.values()) project.drop(each);
    }
    return [...affected].filter((each) => each !== path && this.analysedPaths.has(each));
  }

  private makeRoom(): void {
    const weight = this.keptWeight();
    this.room = Math.max(this.room, SPARE_ROOM * (weight - this.weightBeforeLastPath));
    if (weight > this.room) this.forgetAll();
    this.weightBeforeLastPath = this.keptWeight();
  }

  private keptWeight(): number {
    let weight = 0;
    for (const project of this.projects.values()) weight += project.weight;
    return weight;
  }

  private forgetAll(): void {
    this.projects.clear();
    this.analyses.clear();
    this.room = this.usualRoom;
  }
}
