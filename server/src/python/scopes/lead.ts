/** A module or class to look further into. */
export interface Namespace {
  attribute(name: string): Lead;
}

/**
 * Where a name may lead, judged from the text alone and for all versions at once: to an enum or something taken from
 * one, to a function that may make an enum, or into a namespace. It errs towards yes, and lets most text go unparsed.
 */
export type Lead = "enum" | "factory" | Namespace | undefined;

const MAX_DEPTH = 60;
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

/** The names that are being followed, outermost first. */
const following: { table: LeadTable; name: string; isInCycle: boolean }[] = [];
/** Leads that were found while one that they rest on was not yet known. */
const provisional: { table: LeadTable; name: string }[] = [];
const PENDING = Symbol("pending");

/** The leads of the names in one scope, each worked out once. */
export abstract class LeadTable implements Namespace {
  private readonly known = new Map<string, Lead | typeof PENDING>();

  protected abstract mayBind(name: string): boolean;
  protected abstract follow(name: string): Lead;

  attribute(name: string): Lead {
    const known = this.known.get(name);
    if (known === PENDING) {
      const first = following.findLastIndex((step) => step.table === this && step.name === name);
      for (const step of following.slice(first + 1)) step.isInCycle = true;
      return undefined;
    }
    if (known || this.known.has(name) || !this.mayBind(name) || following.length > MAX_DEPTH) return known;
    const step = { table: this, name, isInCycle: false };
    following.push(step);
    this.known.set(name, PENDING);
    try {
      const lead = this.follow(name);
      this.known.set(name, lead);
      if (step.isInCycle) provisional.push(step);
      return lead;
    } catch (error) {
      this.known.delete(name);
      throw error;
    } finally {
      following.pop();
      if (following.length === 0)
        for (const each of provisional.splice(0)) each.table.known.delete(each.name);
    }
  }
}
