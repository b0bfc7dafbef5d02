import { Inquiry, type Answers } from "./inquiry.js";

/** A module or class to look further into. */
export interface Namespace {
  attribute(name: string): Lead;
}

/**
 * Where a name may lead, judged from the text alone and for all versions at once: to an enum or something taken from
 * one, to a function that may make an enum, or into a namespace. It errs towards yes, and lets most text go unparsed.
 */
export type Lead = "enum" | "factory" | Namespace | undefined;

/** Following each of very many meanings would take quadratic time. */
const MOST_MEANINGS = 64;

export const isEnumLead = (lead: Lead): lead is "enum" | "factory" => typeof lead === "string";

export function leadOfAttribute(lead: Lead, name: string): Lead {
  return typeof lead === "object" ? lead.attribute(name) : lead === "enum" ? lead : undefined;
}

class SeveralNamespaces implements Namespace {
  constructor(readonly all: ReadonlySet<Namespace>) {}

  attribute(name: string): Lead {
    let lead: Lead;
    for (const namespace of this.all) lead = either(lead, namespace.attribute(name));
    return lead;
  }
}

const meaningsOf = (lead: Namespace): Iterable<Namespace> =>
  lead instanceof SeveralNamespaces ? lead.all : [lead];

/** The lead of a name that has two bindings. */
export function either(first: Lead, second: Lead): Lead {
  if (first === second || !first || !second) return first ?? second;
  if (isEnumLead(first) || isEnumLead(second))
    return first === "enum" || second === "enum" ? "enum" : "factory";
  const all = new Set([...meaningsOf(first), ...meaningsOf(second)]);
  return all.size > MOST_MEANINGS ? "enum" : new SeveralNamespaces(all);
}

const leads = new Inquiry<NonNullable<Lead>>({ maxDepth: 60, tooHard: undefined, merge: either });

/** The leads of the names in one scope, each worked out once. */
export abstract class LeadTable implements Namespace {
  private readonly known: Answers<NonNullable<Lead>> = new Map();

  protected abstract mayBind(name: string): boolean;
  protected abstract follow(name: string): Lead;

  attribute(name: string): Lead {
    return this.mayBind(name) ? leads.ask(this.known, name, () => this.follow(name)) : undefined;
  }
}
