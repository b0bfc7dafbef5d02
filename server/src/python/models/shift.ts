import { isMember, type Attribute, type Entry, type Member } from "../../model/enum-model.js";
import type { Span } from "../../model/source.js";
import type { Facts } from "./facts.js";

/** The facts of an enum without faults, after its text has moved. */
export function shiftFacts(facts: Facts, distance: number): Facts {
  if (distance === 0) return facts;
  const shift = ({ start, end }: Span): Span => ({ start: start + distance, end: end + distance });
  const entries = facts.entries.map((entry): Entry => {
    const { source } = entry;
    if (!source) return { ...entry, span: shift(entry.span) };
    const { statement, name, value, annotation, shared } = source;
    const moved = {
      statement: shift(statement),
      name: shift(name),
      value: value && shift(value),
      annotation: annotation && shift(annotation),
      shared,
    };
    return { ...entry, source: moved, span: moved.name };
  });
  const members = entries.filter(isMember);
  const memberByName = new Map<string, Member>();
  for (const member of members) memberByName.set(member.name, member);
  const attributes = new Map<string, Attribute>();
  for (const [name, attribute] of facts.attributes) {
    const { place, inherited } = attribute;
    attributes.set(
      name,
      place && !inherited
        ? { ...attribute, place: { path: place.path, span: shift(place.span) } }
        : attribute,
    );
  }
  return {
    ...facts,
    span: shift(facts.span),
    nameSpan: shift(facts.nameSpan),
    bases: facts.bases.map(({ name, span }) => ({ name, span: shift(span) })),
    decorators: facts.decorators.map(({ name, span }) => ({ name, span: shift(span) })),
    entries,
    members,
    memberByName,
    attributes,
  };
}
