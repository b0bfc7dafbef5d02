/** What a file uses of another: its text alone, or its meaning, which also rests on the files that it imports. */
export type Dependence = "text" | "meaning";

/** Which files have read which, so that a change reaches all that it affects. */
export class ImportGraph {
  private readonly dependents = {
    text: new Map<string, Set<string>>(),
    meaning: new Map<string, Set<string>>(),
  };

  add(importer: string, imported: string, dependence: Dependence): void {
    const importers = this.dependents[dependence].get(imported);
    if (importers) importers.add(importer);
    else this.dependents[dependence].set(imported, new Set([importer]));
  }

  importsAny(importer: string, paths: Iterable<string>): boolean {
    return [...paths].some((path) => this.dependents.meaning.get(path)?.has(importer));
  }

  filesBelow(directory: string): string[] {
    const { text, meaning } = this.dependents;
    const prefix = `${directory}/`;
    return [...text.keys(), ...meaning.keys()].filter((imported) => imported.startsWith(prefix));
  }

  /** Some files that have changed, and all that depend on them. */
  noteChange(paths: readonly string[]): Set<string> {
    const { text, meaning } = this.dependents;
    const affected = new Set([...paths, ...paths.flatMap((path) => [...(text.get(path) ?? [])])]);
    // A text is mostly read for a passing error. Whoever still needs it reads it again.
    for (const path of paths) text.delete(path);
    for (const each of affected) for (const importer of meaning.get(each) ?? []) affected.add(importer);
    return affected;
  }
}
