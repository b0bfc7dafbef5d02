import type { SourceModule } from "../modules/source-module.js";
import { isEnumLead, leadOfAttribute, type Lead } from "../scopes/lead.js";
import { endOfWord, normalizeName } from "../syntax/characters.js";
import { WordSearch } from "../syntax/word-search.js";
import { nextInDottedName } from "./imported-path.js";

/** Whether a module may declare or use an enum: whether any name that it imports leads to one, as far as it is written. */
export function mayReachEnums(source: SourceModule): boolean {
  const { sketch } = source;
  if (sketch.imports.length === 0) return false;
  // `enum` has more ways to make an enum than its base classes.
  if (sketch.imports.some(({ module }) => module === "enum")) return true;
  return (
    sketch.imports.some(({ local }) => local !== "*" && isEnumLead(sketch.attribute(local))) ||
    sketch.names.someBeforeDot((_bindings, start) => isEnumAt(start, source)) ||
    usesStarredEnum(source)
  );
}

/** Whether the dotted name that starts at an offset passes through an enum. */
function isEnumAt(first: number, { sketch, text }: SourceModule): boolean {
  let lead: Lead = sketch;
  for (let start: number | undefined = first; start !== undefined; start = nextInDottedName(text, start)) {
    lead = leadOfAttribute(lead, normalizeName(text.slice(start, endOfWord(text, start))));
    if (typeof lead !== "object") break;
  }
  return isEnumLead(lead);
}

function usesStarredEnum(source: SourceModule): boolean {
  const names = new WordSearch<true>(source.text);
  for (const name of source.sketch.starredNames) names.set(name, true);
  let isUsed = false;
  if (!names.isEmpty)
    names.search(0, source.text.length, (_meaning, start) => (isUsed ||= isEnumAt(start, source)));
  return isUsed;
}
