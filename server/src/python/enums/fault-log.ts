import type { Violation } from "@enumlens/runtime/rules";
import type { Raised } from "../data/value.js";
import { Violated } from "./markers.js";
import type { PendingFault } from "./record.js";

/** The faults of one enum. A loop, or a constructor that fails for every member, says each thing once. */
export class FaultLog {
  private readonly seen = new Set<string>();

  constructor(private readonly faults: PendingFault[]) {}

  add(fault: PendingFault): void {
    const { violation, binding, span } = fault;
    const place = span ?? binding?.origin?.statement;
    const key = `${violation.kind} ${"name" in violation ? violation.name : ""} ${place?.start ?? ""}`;
    if (!this.seen.has(key)) this.faults.push(fault);
    this.seen.add(key);
  }
}

/** An exception that `by` raised over a member's value, as a violation. */
export function rejection(error: Raised, name: string, by: string): Violation {
  if (error instanceof Violated) return error.violation;
  return { kind: "rejected-value", name, by, exception: error.exception, detail: error.detail };
}
