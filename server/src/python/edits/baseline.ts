import type { Reported } from "../../model/analysis.js";
import type { Settings } from "../../model/settings.js";
import { startingIn, textOf, type Span } from "../../model/source.js";
import { Searches } from "../modules/searches.js";
import type { SourceModule } from "../modules/source-module.js";
import { wordsIn } from "../modules/words.js";
import { BindingIndex } from "../scopes/binding-index.js";
import { KEYWORDS } from "../syntax/tokens.js";
import type { Origin } from "./origins.js";
import { Sections, type Section } from "./sections.js";

/** Each name costs a search of the text. Past this many, checking all of it is no slower. */
const MOST_NAMES = 200;

/** The part of a file that a check looks at. All of the file is still there to be asked about. */
export interface Focus {
  covers(offset: number): boolean;
}

export const WHOLE_FILE: Focus = { covers: () => true };

/** The parts of a text that may have findings. */
export interface Outlook {
  /** For any rule. */
  readonly wide: Focus;
  /** For the rules that found nothing outside it before. */
  readonly narrow: Focus;
  readonly rulesFoundOutside: ReadonlySet<string>;
}

/** What a check leaves for the next one to look at. */
export interface Leftovers {
  /** For the rules that reported. */
  readonly reported: readonly Reported[];
  /** For any rule. */
  readonly unsettled: readonly Span[];
  readonly origins: readonly Origin[];
}

/**
 * What a check learnt of a text, for the check of the next one. It carries over no finding, only that a rule
 * found none in a section. So a link that it overlooked could delay a finding, but never make a false one.
 */
export class Baseline {
  private readonly sections: Sections;
  private readonly mentionsEnums: boolean;
  private readonly unsettled: readonly number[];
  private readonly reported: readonly { readonly rule: string; readonly index: number }[];
  /** The sections from which a finding in another one may stem. */
  private readonly origins: readonly number[];
  private readonly searches: Searches;

  /** `earlier` is the baseline that narrowed this check, if one did. */
  constructor(
    module: SourceModule,
    readonly settings: Settings,
    { reported, origins, unsettled }: Leftovers,
    earlier: Baseline | undefined,
  ) {
    this.sections = module.sections;
    this.mentionsEnums = module.mentionsEnums;
    const indexOf = ({ start }: Span): number => this.sections.indexAt(start);
    const originsOf = (indexes: ReadonlySet<number>): number[] =>
      origins
        .filter(({ written }) => indexes.has(indexOf(written)))
        .map(({ statement }) => indexOf(statement));
    const open = new Set(unsettled.map(indexOf));
    this.unsettled = [...open, ...originsOf(open)];
    this.reported = reported.map(({ rule, span }) => ({ rule, index: indexOf(span) }));
    this.origins = originsOf(new Set(this.reported.map(({ index }) => index)));
    this.searches = earlier?.searches ?? new Searches();
    this.searches.include(module.searches);
  }

  get text(): string {
    return this.sections.outline.text;
  }

  /** Undefined when any rule may find something anywhere in the later text. */
  outlookFor(module: SourceModule): Outlook | undefined {
    const [earlier, later] = [this.sections, module.sections];
    const { before, after } = later.untouchedSince(earlier);
    const [removed, added] = [earlier, later].map(({ all }) => all.slice(before, all.length - after));
    if (!removed || !added || module.mentionsEnums !== this.mentionsEnums) return undefined;
    if (this.reachesFar(removed, earlier) || this.reachesFar(added, later)) return undefined;

    const kept = (index: number): Section | undefined => {
      if (index < before) return later.all[index];
      return index < before + removed.length ? undefined : later.all.at(index - earlier.all.length);
    };
    const names = removed.flatMap((section) => this.namesSetBy(section, earlier));
    const edited = this.withDependents(new Set(added), names, later);
    if (!edited) return undefined;
    for (const section of this.unsettled.map(kept)) if (section) edited.add(section);

    const rulesFoundOutside = new Set<string>();
    const outside = new Set<Section>();
    for (const { rule, index } of this.reported) {
      const section = kept(index);
      if (!section || edited.has(section)) continue;
      rulesFoundOutside.add(rule);
      outside.add(section);
    }
    const narrow = focusOn(edited, later);
    if (outside.size === 0) return { wide: narrow, narrow, rulesFoundOutside };
    const origins = this.origins.flatMap((index) => kept(index) ?? []);
    return { wide: focusOn(new Set([...edited, ...outside, ...origins]), later), narrow, rulesFoundOutside };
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
    const bound = [...new BindingIndex(text, section.clauses).possibleNames];
    if (section.clauses[0]?.name !== undefined) return bound;
    const data = wordsIn(textOf(text, section)).filter((word) => this.searches.words.has(word));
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

function focusOn(sections: ReadonlySet<Section>, file: Sections): Focus {
  const covered = file.all.map((section) => sections.has(section));
  return { covers: (offset) => covered[file.indexAt(offset)] ?? true };
}
