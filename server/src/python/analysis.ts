import type { PythonVersion } from "@enumlens/runtime/rules";
import type { Analysis, Narrowed, Reported, View } from "../model/analysis.js";
import { memoize } from "../model/attachment.js";
import type { Navigator } from "../model/cursor.js";
import type { Settings } from "../model/settings.js";
import type { SourceFile, Span } from "../model/source.js";
import type { Writer } from "../model/writer.js";
import { createPythonNavigator } from "./cursor/navigator.js";
import { Baseline, WHOLE_FILE, type Focus } from "./edits/baseline.js";
import { originsAmong } from "./edits/origins.js";
import { enumStatementsOf } from "./models/find-enums.js";
import { findUnavailable } from "./models/unavailable.js";
import { ModuleResolver } from "./module-resolver.js";
import type { SourceModule } from "./modules/source-module.js";
import type { PythonFile, Resolver } from "./resolver.js";
import type { Outline, PythonParser, Statement } from "./syntax/ast.js";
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

const reachesEnums = memoize(mayReachEnums);
const findEnumStatements = memoize(enumStatementsOf);

// These are classes because V8 keeps whatever a getter in an object literal refers to until a full collection.

class ResolvedFile implements PythonFile {
  readonly parser: PythonParser;
  readonly resolvers: readonly Resolver[];
  readonly newest: Resolver;
  readonly unsettled: Statement[] = [];
  readonly enumStatementsInFocus = once(() =>
    this.enumStatements().filter(({ start }) => this.focus.covers(start)),
  );

  constructor(
    readonly source: SourceFile,
    readonly settings: Settings,
    readonly module: SourceModule,
    readonly focus: Focus,
  ) {
    this.parser = module.project.parser;
    this.resolvers = settings.pythonVersions.map(
      (version) => new ModuleResolver(module.on(version), this.enumStatementsInFocus),
    );
    this.newest = newestOf(this.resolvers);
  }

  get outline(): Outline {
    return this.module.outline;
  }

  enumStatements(): readonly Statement[] {
    return reachesEnums(this.module) ? findEnumStatements(this.module) : [];
  }

  unsettle(statement: Statement): void {
    this.unsettled.push(statement);
  }
}

class PythonView implements View {
  readonly version: PythonVersion;
  readonly uses = once(() => (reachesEnums(this.file.module) ? findUses(this.file, this.resolver) : []));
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

/** What the last check of each file has left, by its path. */
export interface Baselines {
  get(path: string): Baseline | undefined;
  set(path: string, baseline: Baseline): unknown;
  delete(path: string): unknown;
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
    private readonly baselines: Baselines,
    focus = WHOLE_FILE,
  ) {
    this.file = new ResolvedFile(source, settings, module, focus);
    this.views = this.file.resolvers.map((resolver) => new PythonView(this.file, resolver));
    this.newest = newestOf(this.views);
  }

  get writer(): Writer {
    return this.lazyWriter();
  }

  get navigator(): Navigator {
    return this.lazyNavigator();
  }

  narrow(): Narrowed {
    const { source, settings, baselines } = this;
    const { module } = this.file;
    const earlier = baselines.get(source.path);
    baselines.delete(source.path);
    if (!reachesEnums(module)) return { analysis: this, analysisFor: () => this, settle: () => undefined };
    const outlook = earlier?.settings === settings ? earlier.outlookFor(module) : undefined;
    const focused = (focus = WHOLE_FILE) =>
      focus === WHOLE_FILE ? this : new PythonAnalysis(source, settings, module, baselines, focus);
    const wide = focused(outlook?.wide);
    const narrow = outlook?.narrow === outlook?.wide ? wide : focused(outlook?.narrow);
    const settle = (reported: readonly Reported[]): void => {
      // Whether a fault is excused rests on code anywhere.
      const faulty = wide.views.flatMap(({ enums }) => enums.filter(({ faults }) => faults.length > 0));
      const unsettled = [...wide.file.unsettled, ...narrow.file.unsettled, ...faulty.map(({ span }) => span)];
      const makers = reported.length + faulty.length > 0 ? wide.file.enumStatementsInFocus() : [];
      const origins = wide.file.resolvers.flatMap((resolver) => originsAmong(makers, resolver));
      const leftovers = { reported, origins, unsettled };
      baselines.set(source.path, new Baseline(module, settings, leftovers, outlook && earlier));
    };
    return {
      analysis: wide,
      analysisFor: (rule) => (outlook?.rulesFoundOutside.has(rule) ? wide : narrow),
      settle,
    };
  }

  comments(): readonly Span[] {
    return this.file.outline.comments;
  }

  syntaxErrors(): number {
    return this.file.outline.statements.filter((statement) => statement.syntax.kind === "error").length;
  }
}
