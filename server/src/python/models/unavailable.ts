import { checkAvailable, featuresOf, NEWEST_VERSION } from "@enumlens/runtime/rules";
import type { Fault } from "../../model/enum-model.js";
import { hintsOf } from "../evaluate/unknown.js";
import { companionsOf } from "../modules/descendants.js";
import { originOf } from "../modules/imports.js";
import type { RunningModule } from "../modules/running-module.js";
import type { SourceModule } from "../modules/source-module.js";
import { isExcused } from "../scopes/excuses.js";
import { isImportedOnOtherVersions, isOptional } from "../scopes/import-guards.js";
import { chanceOfReaching } from "../scopes/reachability.js";
import type { Expression, Identifier, Statement } from "../syntax/ast.js";
import { childrenOf, expressionsOf, ownerOf } from "../syntax/walk.js";

const SETS_IN_ENUM = /enum\.(\w+)\s*=(?!=)|setattr\(\s*_?enum,\s*["'](\w+)/g;
const MAY_NOT_RUN: readonly Expression["kind"][] = ["conditional", "logical", "lambda", "comprehension"];

/** The `enum.X` that an expression certainly evaluates. */
function attributesOfEnum(expression: Expression, at: Statement, module: RunningModule): Identifier[] {
  if (MAY_NOT_RUN.includes(expression.kind)) return [];
  if (expression.kind !== "attribute" || expression.object.kind !== "name")
    return childrenOf(expression).flatMap((child) => attributesOfEnum(child, at, module));
  const isMissing = checkAvailable(expression.name.name, module.version) !== undefined;
  return isMissing && hintsOf(module.valueOf(expression.object, at)).name === "enum" ? [expression.name] : [];
}

function namesTakenFromEnum(statement: Statement, module: RunningModule): readonly Identifier[] {
  const { syntax } = statement;
  if (syntax.kind === "from") {
    const target = originOf(statement, module.source);
    return target?.kind === "external" && target.name === "enum" && syntax.names !== "*"
      ? syntax.names.map(({ name }) => name)
      : [];
  }
  // Annotations may never be evaluated.
  if (syntax.kind === "def") return [];
  const expressions = syntax.kind === "annotate" ? [syntax.value ?? []].flat() : expressionsOf(syntax);
  return expressions.flatMap((expression) => attributesOfEnum(expression, statement, module));
}

/** Whether a statement runs only under a condition that may well be about the version. */
function isUnderUnknownTest(statement: Statement, module: RunningModule): boolean {
  for (let outer = statement.parent; outer; outer = outer.parent) {
    const isTest =
      ["if", "elif", "else"].includes(outer.keyword) && !module.source.headerOf(outer).includes("__main__");
    if (isTest && chanceOfReaching(statement, module) !== "always") return true;
  }
  return false;
}

/** Whether a file that runs with this one puts something of that name into `enum`. Ask last: it can read many. */
function isBackportedElsewhere(feature: string, source: SourceModule): boolean {
  return companionsOf(source).some((each) =>
    each.matchesOf(SETS_IN_ENUM).some(([, assigned, quoted]) => (assigned ?? quoted) === feature),
  );
}

/** The places where a file takes from `enum` what this version lacks. */
export function findUnavailable(module: RunningModule): Fault[] {
  const { source, version } = module;
  if (
    version === NEWEST_VERSION ||
    !source.text.includes("enum") ||
    !/\bimport\b[^\n]*\benum\b|\bfrom\s+enum\b/.test(source.text)
  )
    return [];
  const missing = featuresOf(NEWEST_VERSION).filter((feature) => checkAvailable(feature, version));
  const mayUse = (statement: Statement, feature: string): boolean =>
    statement.keyword === "from" || source.headerOf(statement).includes(`.${feature}`);
  const statements = new Set(
    missing.flatMap((feature) =>
      source.locateWord(feature).filter((statement) => mayUse(statement, feature)),
    ),
  );
  return [...statements].flatMap((statement) =>
    namesTakenFromEnum(statement, module).flatMap(({ name, start, end }) => {
      const violation = checkAvailable(name, version);
      // The file may put a backport into the module.
      if (!violation || source.storesAttribute(name)) return [];
      const exception = statement.keyword === "from" ? "ImportError" : "AttributeError";
      const excused =
        isExcused(statement, exception, module) ||
        isUnderUnknownTest(statement, module) ||
        isBackportedElsewhere(name, source) ||
        isImportedOnOtherVersions(module) ||
        (exception === "ImportError" && !ownerOf(statement) && isOptional(source));
      return { violation, span: { start, end }, excused };
    }),
  );
}
