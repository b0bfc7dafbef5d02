import type { PythonVersion } from "@enumlens/runtime/rules";
import type { Analysis, View } from "../model/analysis.js";
import type { Navigator } from "../model/cursor.js";
import type { Settings } from "../model/settings.js";
import type { SourceFile, Span } from "../model/source.js";
import type { Writer } from "../model/writer.js";
import { createPythonNavigator } from "./cursor/navigator.js";
import { enumStatementsOf } from "./models/find-enums.js";
import { findUnavailable } from "./models/unavailable.js";
import { ModuleResolver } from "./module-resolver.js";
import type { SourceModule } from "./modules/source-module.js";
import type { PythonFile, Resolver } from "./resolver.js";
import type { Outline, PythonParser } from "./syntax/ast.js";
import { findUses } from "./uses/find-uses.js";
import { mayReachEnums } from "./uses/reach.js";
import { createPythonWriter } from "./writer/writer.js";

function once<Value>(compute: () => Value): () => Value {
  let stored: { value: Value } | undefined;
  return () => (stored ??= { value: compute() }).value;
}

function newestOf<Item>(byVersion: readonly Item[]): Item {
  const newest = byVersion.at(-1);
  if (!newest) throw new Error("No version of Python is targeted.");
  return newest;
}

// These are classes because V8 keeps whatever a getter in an object literal refers to until a full collection.

class ResolvedFile implements PythonFile {
  readonly parser: PythonParser;
  readonly resolvers: readonly Resolver[];
  readonly newest: Resolver;
  readonly reachesEnums = once(() => mayReachEnums(this.module));

  constructor(
    readonly source: SourceFile,
    readonly settings: Settings,
    readonly module: SourceModule,
  ) {
    const statements = once(() => (this.reachesEnums() ? enumStatementsOf(module) : []));
    this.parser = module.project.parser;
    this.resolvers = settings.pythonVersions.map(
      (version) => new ModuleResolver(module.on(version), statements),
    );
    this.newest = newestOf(this.resolvers);
  }

  get outline(): Outline {
    return this.module.outline;
  }
}

class PythonView implements View {
  readonly version: PythonVersion;
  readonly uses = once(() => (this.file.reachesEnums() ? findUses(this.file, this.resolver) : []));
  private readonly lazyFaults = once(() => findUnavailable(this.file.module.on(this.version)));

  constructor(
    private readonly file: ResolvedFile,
    private readonly resolver: Resolver,
  ) {
    this.version = resolver.version;
  }

  get enums(): View["enums"] {
    return this.resolver.enums();
  }

  get faults(): View["faults"] {
    return this.lazyFaults();
  }
}

export class PythonAnalysis implements Analysis {
  readonly views: readonly View[];
  readonly newest: View;
  private readonly file: ResolvedFile;
  private readonly lazyWriter = once(() => createPythonWriter(this.file));
  private readonly lazyNavigator = once(() => createPythonNavigator(this.file));

  constructor(
    readonly source: SourceFile,
    readonly settings: Settings,
    module: SourceModule,
  ) {
    this.file = new ResolvedFile(source, settings, module);
    this.views = this.file.resolvers.map((resolver) => new PythonView(this.file, resolver));
    this.newest = newestOf(this.views);
  }

  get writer(): Writer {
    return this.lazyWriter();
  }

  get navigator(): Navigator {
    return this.lazyNavigator();
  }

  comments(): readonly Span[] {
    return this.file.outline.comments;
  }

  syntaxErrors(): number {
    return this.file.outline.statements.filter((statement) => statement.syntax.kind === "error").length;
  }
}
