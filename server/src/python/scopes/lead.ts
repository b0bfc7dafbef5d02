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

/** A name that is being followed. */
class Pending {
  /** A cycle has led back to it, and was told that it leads nowhere. */
  isAssumed = false;
}

let depth = 0;
/** The leads that were found since a cycle was met. They stand if all that was assumed turns out right. */
let provisional: { table: LeadTable; name: string }[] | undefined;
let isAssumptionWrong = false;

/** The leads of the names in one scope, each worked out once. */
export abstract class LeadTable implements Namespace {
  private readonly known = new Map<string, Lead | Pending>();

  protected abstract mayBind(name: string): boolean;
  protected abstract follow(name: string): Lead;

  attribute(name: string): Lead {
    const known = this.known.get(name);
    if (known instanceof Pending) {
      known.isAssumed = true;
      provisional ??= [];
      return undefined;
    }
    if (known || this.known.has(name) || !this.mayBind(name) || depth > MAX_DEPTH) return known;
    const pending = new Pending();
    this.known.set(name, pending);
    depth++;
    try {
      const lead = this.follow(name);
      this.known.set(name, lead);
      isAssumptionWrong ||= pending.isAssumed && lead !== undefined;
      if (depth > 1 && lead !== "enum") provisional?.push({ table: this, name });
      return lead;
    } catch (error) {
      this.known.delete(name);
      isAssumptionWrong = true;
      throw error;
    } finally {
      if (--depth === 0) LeadTable.settle();
    }
  }

  private static settle(): void {
    if (isAssumptionWrong) for (const { table, name } of provisional ?? []) table.known.delete(name);
    provisional = undefined;
    isAssumptionWrong = false;
  }
}
