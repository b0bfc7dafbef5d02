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

  filesBelow(directory: string): string[] {
    const prefix = `${directory}/`;
    return [...this.importers.keys()].filter((imported) => imported.startsWith(prefix));
  }

  /** Some files, and all that depend on them. */
  affectedBy(paths: readonly string[]): Set<string> {
    const affected = new Set(paths);
    for (const each of affected)
      for (const importer of this.importers.get(each) ?? []) affected.add(importer);
    return affected;
  }
}
