import type { Violation } from "@enumlens/runtime/rules";
import type { Entry, Fault } from "../../model/enum-model.js";
import type { Span } from "../../model/source.js";
import type { Binding, EnumRecord } from "../enums/record.js";
import type { RunningModule } from "../modules/running-module.js";
import { cached } from "../modules/source-module.js";
import { isExcused } from "../scopes/excuses.js";
import { isImportedOnOtherVersions } from "../scopes/import-guards.js";
import type { Statement } from "../syntax/ast.js";
import { spanOf } from "./entries.js";

type Kinds = readonly Violation["kind"][];

const IN_THE_VALUE: Kinds = ["rejected-value", "auto-cannot-continue", "order-mismatch", "unusable-hook"];
const VALUE_ERRORS: Kinds = [
  "reserved-name",
  "not-unique",
  "not-continuous",
  "unnamed-bits",
  "ignores-member",
];
/** Their exception depends on the version, as some wrap what a constructor raises. */
const ANY_EXCEPTION: Kinds = ["rejected-value", "new-reaches-lookup", "unavailable-feature"];

function exceptionOf({ kind }: Violation, { site }: EnumRecord): string | undefined {
  if (ANY_EXCEPTION.includes(kind) || (kind === "extends-members" && site)) return undefined;
  return VALUE_ERRORS.includes(kind) ? "ValueError" : "TypeError";
}

/** Places an enum's faults in the statement that declares it. `fallback` is for those that are written nowhere. */
export function placeFaults(
  record: EnumRecord,
  entries: ReadonlyMap<Binding, Entry>,
  fallback: Span,
  statement: Statement,
  module: RunningModule,
): Fault[] {
  if (record.faults.length === 0) return [];
  const { site } = record;
  // In a call, the other place involved is that of the first entry of a name.
  const firstByName = new Map(site && [...entries.values()].reverse().map((entry) => [entry.name, entry]));
  const excuses = new Map<string | undefined, boolean>();
  return record.faults.map(({ violation, binding, span, related }) => {
    const entry = binding && entries.get(binding);
    const value = IN_THE_VALUE.includes(violation.kind) ? entry?.source?.value : undefined;
    const feature = violation.kind === "unavailable-feature" ? violation.feature : undefined;
    const keyword = site?.call.args.find(
      (each) => feature !== undefined && each.keyword?.name === feature,
    )?.keyword;
    const earlier = firstByName.get(
      "aliasOf" in violation ? violation.aliasOf : "name" in violation ? violation.name : "?",
    );
    const exception = exceptionOf(violation, record);
    return {
      violation,
      span: spanOf((site ? keyword : span) ?? value ?? entry?.span ?? fallback),
      entry,
      related:
        earlier && earlier !== entry
          ? { path: module.source.path, span: earlier.span }
          : related?.name && { path: related.module.source.path, span: spanOf(related.name) },
      excused:
        cached(excuses, exception, () => isExcused(statement, exception, module)) ||
        (feature !== undefined && isImportedOnOtherVersions(module)),
    };
  });
}
