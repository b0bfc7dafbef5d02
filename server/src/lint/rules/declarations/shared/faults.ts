import type { Violation, ViolationOf } from "@enumlens/runtime/rules";
import type { View } from "../../../../model/analysis.js";
import { memoize } from "../../../../model/attachment.js";
import type { EnumModel, Fault } from "../../../../model/enum-model.js";
import type { Finding } from "../../../../model/finding.js";
import type { Span } from "../../../../model/source.js";
import { code } from "../../../wording.js";

export interface FaultOf<Kind extends Violation["kind"]> extends Fault {
  readonly violation: ViolationOf<Kind>;
}

export const faultyEnums = memoize((view: View) => view.enums.filter(({ faults }) => faults.length > 0));

/** The faults of these kinds that nothing excuses, each with its enum. */
export function* faultsOf<Kind extends Violation["kind"]>(
  view: View,
  ...kinds: Kind[]
): Generator<[FaultOf<Kind>, EnumModel]> {
  const isWanted = (fault: Fault): fault is FaultOf<Kind> =>
    !fault.excused && kinds.some((kind) => kind === fault.violation.kind);
  for (const model of faultyEnums(view))
    for (const fault of model.faults) if (isWanted(fault)) yield [fault, model];
}

/** "defining `Color` raises TypeError", in the enum's own language. */
export function definingFails(model: EnumModel, exception: string): string {
  return `defining ${code(model.name)} ${model.form === "runtime" ? "throws" : `raises ${exception}`}`;
}

export function otherPlace({ related }: Fault, message: string): Finding["related"] {
  return related ? [{ message, ...related }] : [];
}

export function placeIn(model: EnumModel, span: Span | undefined, message: string): Finding["related"] {
  return span ? [{ path: model.path, span, message }] : [];
}
