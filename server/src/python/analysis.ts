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
import type { PythonFile } from "./resolver.js";
import { findUses } from "./uses/find-uses.js";
import { mayReachEnums } from "./uses/reach.js";
import { createPythonWriter } from "./writer/writer.js";

function once<Value>(compute: () => Value): () => Value {
  let stored: { value: Value } | undefined;
  return () => (stored ??= { value: compute() }).value;
}

export class PythonAnalysis implements Analysis {
  readonly views: readonly View[];
  readonly newest: View;
  private readonly file: PythonFile;
  private readonly lazyWriter = once(() => createPythonWriter(this.file));
  private readonly lazyNavigator = once(() => createPythonNavigator(this.file));

  constructor(
    readonly source: SourceFile,
    readonly settings: Settings,
    module: SourceModule,
  ) {
    const reachesEnums = once(() => mayReachEnums(module));
    const statements = once(() => (reachesEnums() ? enumStatementsOf(module) : []));
    const resolvers = settings.pythonVersions.map(
      (version) => new ModuleResolver(module.on(version), statements),
    );
    this.views = resolvers.map((resolver) => {
      const faults = once(() => findUnavailable(module.on(resolver.version)));
      return {
        version: resolver.version,
        get enums() {
          return resolver.enums();
        },
        get faults() {
          return faults();
        },
        uses: once(() => (reachesEnums() ? findUses(this.file, resolver) : [])),
      };
    });
    const [newest, view] = [resolvers.at(-1), this.views.at(-1)];
    if (!newest || !view) throw new Error("No version of Python is targeted.");
    this.newest = view;
    this.file = {
      source,
      settings,
      get outline() {
        return module.outline;
      },
      parser: module.project.parser,
      resolvers,
      newest,
    };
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
