import {
  isMember,
  type Attribute,
  type Entry,
  type EntrySource,
  type Member,
} from "../../model/enum-model.js";
import type { Span } from "../../model/source.js";
import type { Facts } from "./facts.js";

const shifted = ({ start, end }: Span, distance: number): Span => ({
  start: start + distance,
  end: end + distance,
});

function shiftSource(
  { statement, name, value, annotation, shared, inBlock }: EntrySource,
  distance: number,
): EntrySource {
  return {
    statement: shifted(statement, distance),
    name: shifted(name, distance),
    value: value && shifted(value, distance),
    annotation: annotation && shifted(annotation, distance),
    shared,
    inBlock,
  };
}

/** A copy that leaves out an optional field does not compile. Only TypeScript has `unwrapped`. */
type Whole<Fields> = Fields & Record<Exclude<keyof Fields, "unwrapped">, unknown>;

/** Every field is named, since spreading thousands of entries at each keystroke takes several times as long. */
function shiftEntry(entry: Entry, distance: number): Whole<Entry> | Whole<Member> {
  const { name, role, form, spelling, references, assigned, wrapper, conditional } = entry;
  const source = entry.source && shiftSource(entry.source, distance);
  const span = source?.name ?? shifted(entry.span, distance);
  if (!isMember(entry))
    return { name, role, form, source, span, spelling, references, assigned, wrapper, conditional };
  const { value, aliasOf, canonical } = entry;
  return {
    name,
    role: "member",
    form,
    source,
    span,
    spelling,
    references,
    assigned,
    wrapper,
    conditional,
    value,
    aliasOf,
    canonical,
  };
}

/** The facts of an enum without faults, after its text has moved. */
export function shiftFacts(facts: Facts, distance: number): Facts {
  if (distance === 0) return facts;
  const shift = (span: Span): Span => shifted(span, distance);
  const entries: Entry[] = facts.entries.map((entry) => shiftEntry(entry, distance));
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
