import { DEFAULT_PAIR_PREFIX } from "@enumlens/runtime/rules";
import type { Analysis } from "../model/analysis.js";
import type { EnumModel, Member } from "../model/enum-model.js";
import { touches, type Span } from "../model/source.js";
import { generatePairs, pairableMembers } from "../pairs/generate.js";
import { Pairing, pairingOf } from "../pairs/pairing.js";
import type { Refactoring } from "./results.js";

const GENERATE = "Generate paired members";
const SAMPLE_SIZE = 8;

/** Pairing an enum, and adding its accessor. Partners that a paired enum lacks are `missing-pair`'s to add. */
export function pairActions(analysis: Analysis, model: EnumModel, span: Span): Refactoring[] {
  const offer = (title: string, pairing: Pairing, members: readonly Member[]): Refactoring => {
    const edits = generatePairs(analysis, pairing, members);
    return "refusal" in edits ? { title, ...edits } : { title, edits };
  };
  const existing = pairingOf(model, analysis.settings);
  if (existing && existing.pairs.length > 0)
    return existing.accessor ? [] : [offer(`Add the ${existing.prefix} accessor`, existing, [])];

  const pairings = existing
    ? [existing]
    : prefixesFor(analysis, model).map((prefix) => new Pairing(model, prefix));
  return pairings.flatMap((pairing) => {
    const members = pairableMembers(pairing);
    const { prefix, accessor, pairs } = pairing;
    if (members.length === 0)
      return !accessor && pairs.length > 0 ? [offer(`Add the ${prefix} accessor`, pairing, [])] : [];
    const title =
      pairings.length > 1 || prefix !== DEFAULT_PAIR_PREFIX ? `${GENERATE} (${prefix}_…)` : GENERATE;
    const all = offer(title, pairing, members);
    const chosen = new Set(members.filter((member) => isChosen(member, span)));
    // An accessor that is there already decides which members are unpaired.
    if ("refusal" in all || accessor || chosen.size === 0 || chosen.size === members.length) return [all];
    const others = members.filter((member) => !chosen.has(member));
    const which = chosen.size === 1 ? ([...chosen][0]?.name ?? "") : `the ${chosen.size} selected`;
    return [all, offer(`${title}, leaving ${which} unpaired`, pairing, others)];
  });
}

function isChosen({ source }: Member, span: Span): boolean {
  if (!source) return false;
  const { statement } = source;
  return span.start === span.end
    ? touches(statement, span.start)
    : statement.start < span.end && span.start < statement.end;
}

/** The prefixes of the properties that look for members which are not there yet, as a base's accessor does. */
function awaitedPrefixes(model: EnumModel): string[] {
  const sample = model.members.slice(0, SAMPLE_SIZE);
  return [...model.attributes.values()].flatMap(({ name, read }) => {
    let seeks = false;
    for (const member of sample) {
      const outcome = read?.(member);
      if (outcome?.kind === "member" && outcome.member === member) continue;
      if (outcome?.kind !== "raises" || !(outcome.soughtValue ?? outcome.soughtName)) return [];
      seeks = true;
    }
    return seeks ? name.toUpperCase() : [];
  });
}

/** That of a waiting accessor; else those of the settings or the default, and the one that the names use most. */
function prefixesFor({ settings }: Analysis, model: EnumModel): string[] {
  const awaited = awaitedPrefixes(model);
  if (awaited.length > 0) return awaited;
  const counts = new Map<string, number>();
  for (const { name } of model.members) {
    const [, prefix, rest = ""] = /^([^_]+)_(.+)$/.exec(name) ?? [];
    if (prefix !== undefined && model.memberByName.has(rest))
      counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
  }
  const used = [...counts].sort((left, right) => right[1] - left[1]).slice(0, 1);
  const chosen = settings.pairPrefixes.length > 0 ? settings.pairPrefixes : [DEFAULT_PAIR_PREFIX];
  return [...new Set([...used.map(([prefix]) => prefix), ...chosen])];
}
