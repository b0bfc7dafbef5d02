import { recentFiles } from "../../model/recent-files.js";
import type { FileReader } from "../../model/source.js";
import type { Outline, PythonParser } from "../syntax/ast.js";
import type { ModuleFinder, ModuleTarget } from "./finder.js";
import type { Dependence, ImportGraph } from "./import-graph.js";
import { cached, SourceModule } from "./source-module.js";

export interface Surroundings {
  readonly parser: PythonParser;
  readonly files: FileReader;
  readonly finder: ModuleFinder;
  readonly graph: ImportGraph;
}

/** A module takes memory beside its text, however short that is. */
const OVERHEAD = 8000;
/** What the outline and all that is made from it take, for each character. */
const OUTLINE_WEIGHT = 4;

const weightOf = ({ text, isOutlined }: SourceModule): number =>
  OVERHEAD + text.length * (isOutlined ? OUTLINE_WEIGHT : 1);

/** The modules that files with the same import roots share. */
export class Project {
  readonly parser: PythonParser;
  readonly finder: ModuleFinder;
  /** A measure of the memory that the imported modules take. */
  weight = 0;
  private readonly modules = new Map<string, SourceModule | undefined>();
  /** By the directory of the importers, then by what they wrote. */
  private readonly targets = new Map<string, Map<string, ModuleTarget>>();
  /** The latest texts under analysis, which need not be those on disk. */
  private readonly opened = recentFiles<SourceModule>((module) => module.text);

  constructor(
    private readonly surroundings: Surroundings,
    private readonly importRoots: readonly string[],
  ) {
    this.parser = surroundings.parser;
    this.finder = surroundings.finder;
  }

  /** The module for a text under analysis. Imports that lead back to its path share it if the text is the same. */
  open(path: string, text: string): SourceModule {
    const module = this.modules.get(path);
    if (module?.text === text) return module;
    const fresh = new SourceModule(this, path, text);
    this.opened.set(path, fresh);
    return fresh;
  }

  find(importer: SourceModule, level: number, name: string): ModuleTarget {
    const { path, directory } = importer;
    // Only a module that imports its own name finds something else than its neighbours do.
    const isOwnName = level === 0 && path.startsWith(name, directory.length + 1);
    const targets = cached(this.targets, isOwnName ? path : directory, () => new Map<string, ModuleTarget>());
    return cached(targets, level > 0 ? ".".repeat(level) + name : name, () =>
      this.finder.find(path, level, name, this.importRoots),
    );
  }

  load(path: string, importer: SourceModule, dependence: Dependence = "meaning"): SourceModule | undefined {
    this.surroundings.graph.add(importer.path, path, dependence);
    return cached(this.modules, path, () => {
      const text = this.surroundings.files.readText(path);
      if (text === undefined) return undefined;
      const opened = this.opened.get(path);
      const module = opened?.text === text ? opened : new SourceModule(this, path, text);
      this.weight += weightOf(module);
      return module;
    });
  }

  outlineOf(module: SourceModule): Outline {
    const outline = this.parser.outline(module.text);
    if (this.modules.get(module.path) === module) this.weight += module.text.length * (OUTLINE_WEIGHT - 1);
    return outline;
  }

  drop(path: string): void {
    const module = this.modules.get(path);
    if (module) this.weight -= weightOf(module);
    this.modules.delete(path);
    this.opened.delete(path);
  }
}
