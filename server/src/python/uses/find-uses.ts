import type { EnumModel } from "../../model/enum-model.js";
import { textOf } from "../../model/source.js";
import type { Use } from "../../model/use.js";
import { wordsIn } from "../modules/words.js";
import type { PythonFile, Resolver } from "../resolver.js";
import { choosesByVersion } from "../scopes/version-guards.js";
import type { Statement } from "../syntax/ast.js";
import { findCandidates, type Candidate } from "./candidates.js";
import { ExistenceTests } from "./existence-tests.js";
import { isFallback } from "./fallbacks.js";
import { TypeTests } from "./type-tests.js";
import { LateChanges } from "./late-changes.js";
import { mentionsInBody } from "./mentions.js";
import { Patches } from "./patches.js";
import { ReleaseTests } from "./release-tests.js";
import { Site } from "./site.js";
import { Suspects } from "./suspects.js";
import { StatementVisitor, type Surroundings } from "./visit.js";

/** Python keeps such an annotation unevaluated, so nothing in it can raise. */
function skipsAnnotations(file: PythonFile, resolver: Resolver, at: Statement): boolean {
  if (resolver.version >= 14 || at.keyword !== "def") return true;
  return /^from __future__ import [^#]*?\bannotations\b/m.test(file.outline.text);
}

/** The enums whose special methods and hooks decide what a use does. */
function dependsOn(use: Use): EnumModel[] {
  if (use.kind === "value-lookup") return [use.model];
  if (use.kind === "formatting") return [use.operand.subject.model];
  if (use.kind !== "operation") return [];
  const subjects = [use.left, use.right, ...(use.items ?? [])].map((operand) => operand?.subject);
  return subjects.flatMap((subject) => (subject && subject.kind !== "value" ? subject.model : []));
}

/** The enums of which a use takes some variable to be a member. */
function assumedMembersIn(use: Use): EnumModel[] {
  const subjects =
    use.kind === "attribute"
      ? [use.owner]
      : use.kind === "operation"
        ? [use.left?.subject, use.right.subject]
        : [];
  return subjects.flatMap((subject) => (subject?.kind === "instance" ? subject.model : []));
}

/** The uses in the given statements, in source order. */
export function usesIn(candidates: readonly Candidate[], file: PythonFile, resolver: Resolver): Use[] {
  const typeTests = new TypeTests(file);
  const existenceTests = new ExistenceTests(file.outline);
  const releaseTests = new ReleaseTests(file.module);
  const suspects = new Suspects(file.module);
  const patches = new Patches(suspects);
  const changes = new LateChanges(suspects, patches);

  function isPatched(use: Use, at: Statement): boolean {
    const isFound = dependsOn(use).some((model) => patches.mayChangeBehaviour(model));
    if (isFound) file.unsettle(at);
    return isFound;
  }

  function isExcused(use: Use, at: Statement, around: Surroundings, exception: string): boolean {
    file.unsettle(at);
    if (resolver.isExcused(at, use.span, exception) || choosesByVersion(file.module.headerOf(at)))
      return true;
    if (around.inAnnotation && (around.isQuoted || skipsAnnotations(file, resolver, at))) return true;
    if (assumedMembersIn(use).some((model) => isFallback(at, model, file.module))) return true;
    const isTestedFor = (model: EnumModel): boolean =>
      existenceTests.guard(at, [model.name, ...wordsIn(textOf(file.outline.text, use.span))]) ||
      releaseTests.guard(at, use.span, model);
    if (use.kind === "attribute") {
      const { model } = use.owner;
      return use.access === "read" && (isTestedFor(model) || changes.mayAddAttribute(model, use.name));
    }
    return "model" in use && (isTestedFor(use.model) || changes.mayAddMembers(use.model));
  }

  const uses: Use[] = resolver.enums().flatMap((model) => mentionsInBody(file, model));
  const matchSites = new Map<Statement | undefined, Site>();
  for (const candidate of candidates) {
    const { statement } = candidate;
    const site = new Site(candidate, resolver, typeTests);
    if (statement.keyword === "match") matchSites.set(statement, site);
    new StatementVisitor(file, site, (use, around) => {
      const excuses = (exception?: string): boolean =>
        (exception !== undefined && isExcused(use, statement, around, exception)) ||
        isPatched(use, statement);
      uses.push(Object.assign(use, { excuses }));
    }).run(matchSites.get(statement.parent));
  }
  return uses.sort((left, right) => left.span.start - right.span.start);
}

/** Every use of an enum in the file, found without parsing the statements that cannot hold one. */
export function findUses(file: PythonFile, resolver: Resolver): Use[] {
  return usesIn(findCandidates(file), file, resolver);
}
