import { LRUCache } from "lru-cache";
import type { Analysis, FrontEnd } from "../model/analysis.js";
import type { Settings } from "../model/settings.js";
import type { FileReader, SourceFile } from "../model/source.js";
import { PythonAnalysis } from "./analysis.js";
import { ModuleFinder } from "./modules/finder.js";
import { ImportGraph } from "./modules/import-graph.js";
import { Project, type Surroundings } from "./modules/project.js";
import { cached } from "./modules/source-module.js";
import type { PythonParser } from "./syntax/ast.js";

const ANALYSES_KEPT = 16;
/** Past this many characters of imported modules, all are let go, which bounds memory on any tree. */
const MAX_KEPT_TEXT = 24_000_000;

export class PythonFrontEnd implements FrontEnd {
  private readonly surroundings: Surroundings;
  private readonly projects = new Map<string, Project>();
  private readonly analyses = new LRUCache<string, Analysis>({ max: ANALYSES_KEPT });
  private readonly analysedPaths = new Set<string>();

  constructor(parser: PythonParser, files: FileReader) {
    this.surroundings = { parser, files, finder: new ModuleFinder(files), graph: new ImportGraph() };
  }

  analyze(source: SourceFile, settings: Settings): Analysis {
    const kept = this.analyses.get(source.path);
    if (kept?.settings === settings && kept.source.text === source.text) return kept;
    if ([...this.projects.values()].reduce((size, project) => size + project.size, 0) > MAX_KEPT_TEXT)
      this.forgetAll();
    const project = cached(
      this.projects,
      settings.importRoots.join("\0"),
      () => new Project(this.surroundings, settings.importRoots),
    );
    const analysis = new PythonAnalysis(source, settings, project.open(source.path, source.text));
    this.analyses.set(source.path, analysis);
    this.analysedPaths.add(source.path);
    return analysis;
  }

  invalidate(path: string): readonly string[] {
    const { finder, graph } = this.surroundings;
    // A module that appeared or vanished may change where any import leads.
    const affected = finder.refresh(path) ? this.analysedPaths : graph.affectedBy(path);
    if (affected === this.analysedPaths) this.forgetAll();
    for (const each of affected) {
      this.analyses.delete(each);
      for (const project of this.projects.values()) project.drop(each);
    }
    return [...affected].filter((each) => each !== path && this.analysedPaths.has(each));
  }

  private forgetAll(): void {
    this.projects.clear();
    this.analyses.clear();
  }
}
