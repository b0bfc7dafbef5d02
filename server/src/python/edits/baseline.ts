import type { Settings } from "../../model/settings.js";
import { startingIn, textOf, type Span } from "../../model/source.js";
import { Searches } from "../modules/searches.js";
import type { SourceModule } from "../modules/source-module.js";
import { wordsIn } from "../modules/words.js";
import { BindingIndex } from "../scopes/binding-index.js";
import { KEYWORDS } from "../syntax/tokens.js";
import { Sections, type Section } from "./sections.js";

/** Each name costs a search of the text. Past this many, checking all of it is no slower. */
const MOST_NAMES = 200;

/** The part of a file that a check looks at. All of the file is still there to be asked about. */
export interface Focus {
  covers(offset: number): boolean;
}

export const WHOLE_FILE: Focus = { covers: () => true };

/**
 * What a check learnt of a text, for the check of the next one. It carries over no finding, only that a section had
 * none. So a link between sections that it overlooked could delay a finding, but never make a false one.
 */
export class Baseline {
  private readonly sections: Sections;
  private readonly mentionsEnums: boolean;
  private readonly unsettled: readonly number[];
  private readonly searches: Searches;

  /** `earlier` is the baseline that narrowed this check, if one did. */
  constructor(
    module: SourceModule,
    readonly settings: Settings,
    unsettled: readonly Span[],
    earlier: Baseline | undefined,
  ) {
    this.sections = module.sections;
    this.mentionsEnums = module.mentionsEnums;
    this.unsettled = [...new Set(unsettled.map(({ start }) => this.sections.indexAt(start)))];
    this.searches = earlier?.searches ?? new Searches();
    this.searches.include(module.searches);
  }

  get text(): string {
    return this.sections.outline.text;
  }

  /** The sections of a later text that may have findings. Undefined when any may. */
  focusIn(module: SourceModule): Focus | undefined {
    const [earlier, later] = [this.sections, module.sections];
    const { before, after } = later.untouchedSince(earlier);
    const [removed, added] = [earlier, later].map(({ all }) => all.slice(before, all.length - after));
    if (!removed || !added || module.mentionsEnums !== this.mentionsEnums) return undefined;
    if (this.reachesFar(removed, earlier) || this.reachesFar(added, later)) return undefined;

    const kept = this.unsettled.flatMap((index) => {
      if (index < before) return later.all[index] ?? [];
      return index < before + removed.length ? [] : (later.all.at(index - earlier.all.length) ?? []);
    });
    const names = removed.flatMap((section) => this.namesSetBy(section, earlier));
    const focus = this.withDependents(new Set([...added, ...kept]), names, later);
    if (!focus) return undefined;
    const covered = later.all.map((section) => focus.has(section));
    return { covers: (offset) => covered[later.indexAt(offset)] ?? true };
  }

  /** Whether a run of sections may bear on one that names nothing of theirs. */
  private reachesFar(run: readonly Section[], file: Sections): boolean {
    const { text } = file.outline;
    const span = { start: run[0]?.start ?? 0, end: run.at(-1)?.end ?? 0 };
    const statements = startingIn(file.outline.statements, span);
    return (
      statements.some(({ keyword, end }) => keyword === "from" && text.endsWith("*", end)) ||
      this.searches.occursIn(text, textOf(text, span), statements)
    );
  }

  /** The names that a section binds, and those of the data that it may change. */
  private namesSetBy(section: Section, { outline: { text } }: Sections): string[] {
    const name = section.clauses[0]?.name;
    if (name !== undefined) return [name];
    const data = wordsIn(textOf(text, section)).filter((word) => this.searches.words.has(word));
    const bound = [...new BindingIndex(text, section.clauses).possibleNames];
    return [...bound.filter((word) => !KEYWORDS.has(word)), ...data];
  }

  /** Adds each section that has one of the names, or a name which a section of the focus sets. */
  private withDependents(focus: Set<Section>, names: string[], file: Sections): Set<Section> | undefined {
    const watched = new Set([...names, ...[...focus].flatMap((section) => this.namesSetBy(section, file))]);
    for (const name of watched) {
      if (watched.size > MOST_NAMES) return undefined;
      for (const section of file.mentioning(name)) {
        if (focus.has(section)) continue;
        focus.add(section);
        for (const more of this.namesSetBy(section, file)) watched.add(more);
      }
    }
    return focus;
  }
}
