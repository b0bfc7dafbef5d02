import { PYTHON_VERSIONS, type PythonVersion } from "@enumlens/runtime/rules";
import { memoize } from "../../model/attachment.js";
import { packagesAround } from "../modules/descendants.js";
import { importsOnlyWhere, nearImportersOf, type Importer } from "../modules/importers.js";
import type { RunningModule } from "../modules/running-module.js";
import type { SourceModule } from "../modules/source-module.js";
import { isDeadCode } from "./dead-code.js";
import { expectationsOf } from "./expected-exceptions.js";
import { chanceOfReaching } from "./reachability.js";
import { testsPythonVersion } from "./version-guards.js";

/** How many importers of importers are looked into. */
const MOST_MODULES = 20;

/** Tells whether a version of Python gets to a module, by its nearest importers. */
class Route {
  private readonly verdicts = new Map<string, boolean>();

  constructor(
    private readonly reader: SourceModule,
    private readonly version: PythonVersion,
  ) {}

  misses(module: SourceModule): boolean {
    const known = this.verdicts.get(module.path);
    if (known !== undefined || this.verdicts.size >= MOST_MODULES) return known ?? false;
    // A cycle is no way in.
    this.verdicts.set(module.path, true);
    const importers = nearImportersOf(module, this.reader);
    const isMissed =
      (importers.length > 0 && importers.every((each) => this.skips(each) || this.misses(each.source))) ||
      this.missesPackageOf(module);
    this.verdicts.set(module.path, isMissed);
    return isMissed;
  }

  private missesPackageOf(module: SourceModule): boolean {
    const [file] = packagesAround(module);
    const around = file === undefined ? undefined : module.project.load(file, this.reader, "text");
    return around !== undefined && this.misses(around);
  }

  private skips(importer: Importer): boolean {
    const { source } = importer;
    if (!testsPythonVersion(source)) return false;
    // Its tests may rest on the files that it imports.
    source.project.load(source.path, this.reader, "meaning");
    const running = source.on(this.version);
    return importsOnlyWhere(
      importer,
      (each) => chanceOfReaching(each, running) === "never" || isDeadCode(each, running),
    );
  }
}

/** Whether the files near a module import it, but only on other versions. Ask last: it can read many. */
export const isImportedOnOtherVersions = memoize(({ source, version }: RunningModule): boolean => {
  const isMissedOn = (each: PythonVersion) => new Route(source, each).misses(source);
  return isMissedOn(version) && !PYTHON_VERSIONS.every(isMissedOn);
});

/** Whether the files near a module import it, but all are ready for that to fail. Ask last. */
export const isOptional = memoize((module: SourceModule): boolean => {
  const importers = nearImportersOf(module);
  const isReady = (importer: Importer): boolean =>
    importsOnlyWhere(importer, (each) => expectationsOf(importer.source).cover(each, "ImportError"));
  return importers.length > 0 && importers.every(isReady);
});
