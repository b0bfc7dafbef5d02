import type { FileReader } from "../../model/source.js";
import type { PythonParser } from "../syntax/ast.js";
import { directoryOf, type ModuleFinder, type ModuleTarget } from "./finder.js";
import type { ImportGraph } from "./import-graph.js";
import { recentFiles } from "./recent-files.js";
import { cached, SourceModule } from "./source-module.js";

export interface Surroundings {
  readonly parser: PythonParser;
  readonly files: FileReader;
  readonly finder: ModuleFinder;
  readonly graph: ImportGraph;
}

/** The modules that files with the same import roots share. */
export class Project {
  readonly parser: PythonParser;
  readonly finder: ModuleFinder;
  /** The length of all text that is kept. */
  size = 0;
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
    const { path } = importer;
    // Only a module that imports its own name finds something else than its neighbours do.
    const isOwnName = path.includes(`/${name}.py`);
    const targets = cached(
      this.targets,
      isOwnName ? path : directoryOf(path),
      () => new Map<string, ModuleTarget>(),
    );
    return cached(targets, level > 0 ? ".".repeat(level) + name : name, () =>
      this.finder.find(path, level, name, this.importRoots),
    );
  }

  load(path: string, importer: SourceModule): SourceModule | undefined {
    this.surroundings.graph.add(importer.path, path);
    return cached(this.modules, path, () => {
      const text = this.surroundings.files.readText(path);
      if (text === undefined) return undefined;
      this.size += text.length;
      const opened = this.opened.get(path);
      return opened?.text === text ? opened : new SourceModule(this, path, text);
    });
  }

  drop(path: string): void {
    this.size -= this.modules.get(path)?.text.length ?? 0;
    this.modules.delete(path);
    this.opened.delete(path);
  }
}
