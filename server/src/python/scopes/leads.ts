import { memoize } from "../../model/attachment.js";
import { importedAs } from "../modules/imports.js";
import type { SourceModule } from "../modules/source-module.js";
import { starsThatMayBind } from "../modules/star-index.js";
import { dottedNamesIn, ENUM_WORDS } from "../modules/words.js";
import type { Statement } from "../syntax/ast.js";
import { ownerOf } from "../syntax/walk.js";
import type { BindingIndex } from "./binding-index.js";
import { leadOfModule } from "./imported-leads.js";
import { either, isEnumLead, leadOfAttribute, LeadTable, type Lead, type Namespace } from "./lead.js";

/** `name = dotted.name`, with any number of targets, and what follows it. */
export const ASSIGNED_NAME =
  /^[\w\x80-\uffff., ]*(?::[^=]*)?=(?:[\w\x80-\uffff., ]*=(?!=))*[\s\\]*(?:\((?:\s|#.*[\r\n])*)?([A-Za-z_\x80-\uffff][\w.\x80-\uffff]*)\s*(\(?)/;
const CALLED_NAME = /(?<![.\w])([A-Za-z_][\w.]*)\((?![^(),]*\))|(?<![.\w])([A-Za-z_][\w.]*)\(/g;

/** The leads of the names that one scope binds. Its statements are indexed when the first name is asked for. */
class ScopeLeads extends LeadTable {
  private indexed: BindingIndex | undefined;

  constructor(
    private readonly source: SourceModule,
    private readonly owner: Statement | undefined,
  ) {
    super();
  }

  private get index(): BindingIndex {
    return (this.indexed ??= this.source.bindingsOf(this.owner));
  }

  protected mayBind(name: string): boolean {
    return this.index.candidatesFor(name).length > 0 || this.index.starImports.length > 0;
  }

  protected follow(name: string): Lead {
    let lead: Lead;
    const stars = starsThatMayBind(name, this.index.starImports, this.source);
    for (const binder of [...this.index.candidatesFor(name), ...stars]) {
      lead = either(lead, leadOfBinder(binder, name, this.source));
      if (lead === "enum") break;
    }
    return lead;
  }
}

const tableOf = memoize(
  (_scope: object, source: SourceModule, owner: Statement | undefined) => new ScopeLeads(source, owner),
);

export const leadsIn = (source: SourceModule, owner: Statement | undefined): Namespace =>
  tableOf(owner ?? source, source, owner);

function leadOfBinder(binder: Statement, name: string, source: SourceModule): Lead {
  if (binder.keyword === "class") return leadOfClass(binder, source);
  if (binder.keyword === "def") return mayMakeEnum(binder, source) ? "factory" : undefined;
  if (binder.keyword === "simple") return leadOfAssignment(binder, source);
  if (binder.keyword !== "import" && binder.keyword !== "from") return undefined;
  const { syntax } = binder;
  const imported =
    syntax.kind === "import" || syntax.kind === "from" ? importedAs(name, syntax, source) : undefined;
  const module = leadOfModule(imported?.target, source);
  return imported?.attribute === undefined ? module : leadOfAttribute(module, imported.attribute);
}

/** The lead of a dotted name that stands in a statement. */
export function leadOf(
  [first = "", ...attributes]: readonly string[],
  at: Statement,
  source: SourceModule,
): Lead {
  let lead: Lead;
  for (let owner = ownerOf(at); owner && !lead; owner = ownerOf(owner))
    lead = leadsIn(source, owner).attribute(first);
  lead ??= leadsIn(source, undefined).attribute(first);
  return attributes.reduce(leadOfAttribute, lead);
}

export function namesEnum(text: string, at: Statement, source: SourceModule): boolean {
  return dottedNamesIn(text).some((name) => isEnumLead(leadOf(name.split("."), at, source)));
}

function basesOf(statement: Statement, source: SourceModule): string {
  const header = source.headerOf(statement);
  return header.includes("(") ? header.slice(header.indexOf("(")) : "";
}

export function mayBeEnumClass(statement: Statement, source: SourceModule): boolean {
  return namesEnum(basesOf(statement, source), statement, source);
}

/** An enum, or else the names of its own body and of its bases. */
function leadOfClass(statement: Statement, source: SourceModule): Lead {
  const bases = dottedNamesIn(basesOf(statement, source)).map((name) =>
    leadOf(name.split("."), statement, source),
  );
  return bases.some(isEnumLead) ? "enum" : bases.reduce(either, leadsIn(source, statement));
}

function leadOfAssignment(statement: Statement, source: SourceModule): Lead {
  const text = source.headerOf(statement);
  const [, assigned, call] = ASSIGNED_NAME.exec(text) ?? [];
  if (assigned === undefined) return undefined;
  const lead = leadOf(assigned.split("."), statement, source);
  if (call ? isEnumLead(lead) : lead) return call ? "enum" : lead;
  return ENUM_WORDS.test(text) &&
    (/\benum\b/.test(text) || namesEnum(text.slice(text.indexOf("=")), statement, source))
    ? "enum"
    : undefined;
}

/** Whether a function returns something, and subclasses an enum, calls one with several arguments, or calls a factory. */
function mayMakeEnum(definition: Statement, source: SourceModule): boolean {
  const [first] = definition.body;
  if (!first || !source.mentionsEnums) return false;
  const text = source.text.slice(definition.headerEnd, definition.end);
  if (!text.includes("return")) return false;
  const inside = source.bindingsOf(definition);
  const classes = [...inside.possibleNames]
    .flatMap((name) => inside.candidatesFor(name))
    .filter(({ keyword }) => keyword === "class");
  if (classes.some((statement) => mayBeEnumClass(statement, source))) return true;
  if (/return\s+[\w.]*(Enum|Flag)\b/.test(text)) return true;
  return [...text.matchAll(CALLED_NAME)].some(([, withSeveral, withOne]) => {
    const lead = leadOf((withSeveral ?? withOne ?? "").split("."), first, source);
    return lead === "factory" || (lead === "enum" && withSeveral !== undefined);
  });
}
