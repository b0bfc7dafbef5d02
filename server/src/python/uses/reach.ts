import type { SourceModule } from "../modules/source-module.js";
import { isEnumLead, leadOfAttribute, type Lead } from "../scopes/lead.js";
import { endOfWord, normalizeName } from "../syntax/characters.js";
import { nextInDottedName } from "./imported-path.js";

/** Whether a module may declare or use an enum: whether any name that it imports leads to one, as far as it is written. */
export function mayReachEnums({ sketch, text }: SourceModule): boolean {
  if (sketch.imports.length === 0) return false;
  // `enum` has more ways to make an enum than its base classes.
  if (sketch.stars.length > 0 || sketch.imports.some(({ module }) => module === "enum")) return true;
  if (sketch.imports.some(({ local }) => isEnumLead(sketch.attribute(local)))) return true;
  return sketch.names.someBeforeDot((_bindings, first) => {
    let lead: Lead = sketch;
    for (let start: number | undefined = first; start !== undefined; start = nextInDottedName(text, start)) {
      lead = leadOfAttribute(lead, normalizeName(text.slice(start, endOfWord(text, start))));
      if (typeof lead !== "object") break;
    }
    return isEnumLead(lead);
  });
}
