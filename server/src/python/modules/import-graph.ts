/** Which files have read which, so that a change reaches all that it affects. */
export class ImportGraph {
  private readonly importers = new Map<string, Set<string>>();

  add(importer: string, imported: string): void {
    const importers = this.importers.get(imported);
    if (importers) importers.add(importer);
    else this.importers.set(imported, new Set([importer]));
  }

  importsAny(importer: string, paths: Iterable<string>): boolean {
    return [...paths].some((path) => this.importers.get(path)?.has(importer));
  }

  /** A file, or the files of a directory, and all that depend on them. */
  affectedBy(path: string): Set<string> {
    const affected = new Set([path]);
    for (const imported of this.importers.keys()) if (imported.startsWith(`${path}/`)) affected.add(imported);
    for (const each of affected)
      for (const importer of this.importers.get(each) ?? []) affected.add(importer);
    return affected;
  }
}
