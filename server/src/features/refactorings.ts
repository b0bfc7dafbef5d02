import type { Analysis } from "../model/analysis.js";
import type { EnumModel } from "../model/enum-model.js";
import { touches, type Span } from "../model/source.js";
import { differsByVersion, obstacleTo, onEachVersion } from "../pairs/obstacles.js";
import { autoActions } from "./auto-actions.js";
import { pairActions } from "./pair-actions.js";
import type { Action, Refactoring } from "./results.js";
import { enumAt } from "./target.js";

/** What can be rewritten at the cursor or for the selection. */
export function refactorings(analysis: Analysis, span: Span): Refactoring[] {
  const cases = fillCases(analysis, span.start);
  const model = enumAt(analysis, span.start);
  if (!model || model.isStub || model.members.length === 0 || isInMethod(model, span.start)) return cases;
  return [
    ...cases,
    ...pairActions(analysis, model, span),
    ...autoActions(analysis, model),
    ...convertToClass(analysis, model),
    ...addUnique(analysis, model),
  ];
}

const isInMethod = (model: EnumModel, offset: number): boolean =>
  model.entries.some(
    ({ form, source }) => form === "function" && source && touches(source.statement, offset),
  );

function fillCases(analysis: Analysis, offset: number): Action[] {
  const site = analysis.navigator.matchAt?.(offset);
  const missing = site?.model.members.filter(
    ({ name, aliasOf }) => aliasOf === undefined && !site.handled.has(name),
  );
  const edits = missing?.length ? site?.addCases(missing) : undefined;
  if (!missing || !edits) return [];
  return [
    { title: missing.length > 1 ? `Add the ${missing.length} missing cases` : "Add the missing case", edits },
  ];
}

function convertToClass(analysis: Analysis, model: EnumModel): Action[] {
  if (model.form !== "functional") return [];
  // What the call does not spell out is written as the newest version has it.
  const isSpeltOut = model.members.every(({ source }) => source?.value && !source.shared);
  if (!isSpeltOut && differsByVersion(analysis, model)) return [];
  const edits = analysis.writer.classes?.toClass(model);
  return edits ? [{ title: `Convert ${model.name} to a class`, edits }] : [];
}

/** Offered only where the enum is known to pass. */
function addUnique(analysis: Analysis, model: EnumModel): Action[] {
  const passes = [model, ...onEachVersion(analysis, model)].every(({ members }) =>
    members.every(
      ({ aliasOf, canonical, value }) =>
        aliasOf === undefined && canonical !== undefined && value?.key !== undefined,
    ),
  );
  const isChecked = model.decorators.some(
    ({ name, span }) =>
      name === "enum.unique" ||
      (name === "enum.verify" && model.text.slice(span.start, span.end).includes("UNIQUE")),
  );
  if (model.form !== "class" || !passes || isChecked || obstacleTo(analysis, model)) return [];
  const edits = analysis.writer.classes?.addDecorator(model, "enum.unique");
  return edits ? [{ title: "Add @unique", edits }] : [];
}
