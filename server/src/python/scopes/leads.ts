import { createAttachment } from "../../model/attachment.js";
import { isEnumLibraryBase, isEnumLibraryModule } from "../enums/libraries.js";
import type { ModuleTarget } from "../modules/finder.js";
import { importedAs, sourceOf, submoduleOf, type ImportSyntax } from "../modules/imports.js";
import type { SourceModule } from "../modules/source-module.js";
import { dottedNamesIn, ENUM_WORDS } from "../modules/words.js";
import type { Statement } from "../syntax/ast.js";
import { ownerOf } from "../syntax/walk.js";
import type { BindingIndex } from "./binding-index.js";

/**
 * Where a name may lead, judged from the text alone and for all versions at once. It errs towards yes.
 * This is what lets most of a tree go unparsed.
 */
export type Lead =
  /** An enum, or something taken from one. */
  | { readonly kind: "enum" }
  /** A function that may make an enum. */
  | { readonly kind: "factory" }
  | { readonly kind: "module"; readonly target: ModuleTarget; readonly importer: SourceModule }
  | { readonly kind: "class"; readonly source: SourceModule; readonly statement: Statement }
  | undefined;

const ENUM: Lead = { kind: "enum" };
const FACTORY: Lead = { kind: "factory" };
const MAX_DEPTH = 60;

/** `name = dotted.name` and what follows it. */
export const ASSIGNED_NAME =
  /^[\w\x80-\uffff., ]*(?::[^=]*)?=\s*\(?\s*([A-Za-z_\x80-\uffff][\w.\x80-\uffff]*)\s*(\(?)/;
const CALLED_NAME = /(?<![.\w])([A-Za-z_][\w.]*)\((?![^(),]*\))|(?<![.\w])([A-Za-z_][\w.]*)\(/g;

const leadsByIndex = createAttachment<BindingIndex, Map<string, Lead>>();
let depth = 0;

export const isEnumLead = (lead: Lead): boolean => lead === ENUM || lead === FACTORY;

/** The lead of a name that one scope binds. */
function leadIn(source: SourceModule, owner: Statement | undefined, name: string): Lead {
  const index = source.bindingsOf(owner);
  const candidates = index.candidatesFor(name);
  if ((candidates.length === 0 && index.starImports.length === 0) || depth > MAX_DEPTH) return undefined;
  const leads = leadsByIndex.get(index) ?? new Map<string, Lead>();
  leadsByIndex.set(index, leads);
  if (leads.has(name)) return leads.get(name);
  leads.set(name, undefined);
  let best: Lead;
  depth++;
  try {
    for (const binder of [...candidates, ...index.starImports]) {
      const lead = leadOfBinder(binder, name, source);
      if (lead && (!best || isEnumLead(lead))) best = lead;
      if (best === ENUM) break;
    }
  } finally {
    depth--;
  }
  leads.set(name, best);
  return best;
}

function leadOfBinder(binder: Statement, name: string, source: SourceModule): Lead {
  if (binder.keyword === "class")
    return mayBeEnumClass(binder, source) ? ENUM : { kind: "class", source, statement: binder };
  if (binder.keyword === "def") return mayMakeEnum(binder, source) ? FACTORY : undefined;
  if (binder.keyword === "simple") return leadOfAssignment(binder, source);
  if (binder.keyword !== "import" && binder.keyword !== "from") return undefined;
  const { syntax } = binder;
  return syntax.kind === "import" || syntax.kind === "from"
    ? leadOfImport([name], syntax, source)
    : undefined;
}

/** The lead of a dotted name whose first part an import binds. */
export function leadOfImport(
  [name = "", ...rest]: readonly string[],
  syntax: ImportSyntax,
  source: SourceModule,
): Lead {
  const imported = importedAs(name, syntax, source);
  const attributes = imported?.attribute === undefined ? rest : [imported.attribute, ...rest];
  return attributes.reduce(leadOfAttribute, leadOfModule(imported?.target, source));
}

export function leadOfModule(target: ModuleTarget | undefined, importer: SourceModule): Lead {
  if (!target || (target.kind === "external" && !isEnumLibraryModule(target.name))) return undefined;
  return { kind: "module", target, importer };
}

function leadOfAttribute(lead: Lead, name: string): Lead {
  if (lead?.kind === "class") return leadIn(lead.source, lead.statement, name);
  if (lead?.kind !== "module") return lead === ENUM ? ENUM : undefined;
  const { target, importer } = lead;
  if (target.kind === "external") {
    const dottedName = `${target.name ?? ""}.${name}`;
    return isEnumLibraryBase(dottedName)
      ? ENUM
      : leadOfModule({ kind: "external", name: dottedName }, importer);
  }
  const source = sourceOf(target, importer);
  return (
    (source && leadIn(source, undefined, name)) ?? leadOfModule(submoduleOf(target, name, importer), importer)
  );
}

/** The lead of a dotted name that stands in a statement. */
export function leadOf(
  [first = "", ...attributes]: readonly string[],
  at: Statement,
  source: SourceModule,
): Lead {
  let lead: Lead;
  for (let owner = ownerOf(at); owner && !lead; owner = ownerOf(owner)) lead = leadIn(source, owner, first);
  lead ??= leadIn(source, undefined, first);
  return attributes.reduce(leadOfAttribute, lead);
}

export function namesEnum(text: string, at: Statement, source: SourceModule): boolean {
  return dottedNamesIn(text).some((name) => isEnumLead(leadOf(name.split("."), at, source)));
}

export function mayBeEnumClass(statement: Statement, source: SourceModule): boolean {
  const header = source.headerOf(statement);
  return header.includes("(") && namesEnum(header.slice(header.indexOf("(")), statement, source);
}

function leadOfAssignment(statement: Statement, source: SourceModule): Lead {
  const text = source.headerOf(statement);
  const [, assigned, call] = ASSIGNED_NAME.exec(text) ?? [];
  if (assigned === undefined) return undefined;
  const lead = leadOf(assigned.split("."), statement, source);
  if (call ? isEnumLead(lead) : lead) return call ? ENUM : lead;
  return ENUM_WORDS.test(text) &&
    (/\benum\b/.test(text) || namesEnum(text.slice(text.indexOf("=")), statement, source))
    ? ENUM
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
    return lead === FACTORY || (lead === ENUM && withSeveral !== undefined);
  });
}
