import { EnumDefinitionError, nearestHint } from "./errors.js";
import { brief } from "./repr.js";
import { nearestName, type Violation, type ViolationOf } from "./rules/index.js";

function explain(violation: Violation): string {
  switch (violation.kind) {
    case "duplicate-name":
      return `${brief(violation.name)} is already defined`;
    case "reserved-name":
      return `${brief(violation.name)} is reserved`;
    case "not-unique":
      return `${violation.name} is an alias of ${violation.aliasOf}`;
    case "not-continuous": {
      const more = violation.count - BigInt(violation.missing.length);
      return `no member has ${violation.missing.join(", ")}${more ? ` or ${more} more values` : ""}`;
    }
    case "unnamed-bits":
      return `${violation.name} holds bits that have no name: 0x${violation.bits.toString(16)}`;
    case "extends-members":
      return `cannot extend ${violation.base}, which has members`;
    case "rejected-value":
      return `${violation.name} = ${violation.detail}`;
    case "auto-cannot-continue":
      return `auto() cannot give ${violation.name} a value, since an earlier one is not a number`;
    case "order-mismatch":
      return `the members are ${brief(violation.actual)}, but order says ${brief(violation.declared)}`;
    default:
      return violation.kind;
  }
}

export function violate(enumName: string, violation: Violation): never {
  throw new EnumDefinitionError(enumName, explain(violation), violation);
}

export function throwFirst(enumName: string, [first]: readonly Violation[]): void {
  if (first) violate(enumName, first);
}

type Refusal = (enumName: string, subject: unknown, reason: string, choices?: Iterable<string>) => never;

/** For what Python's rules have no word on. `choices` are the names that would have been right. */
function refusal(part: ViolationOf<"refused">["part"]): Refusal {
  return (enumName, subject, reason, choices = []) => {
    const name = typeof subject === "string" ? subject : brief(subject);
    const detail = reason + nearestHint(closestName(name, choices));
    throw new EnumDefinitionError(enumName, `${brief(subject)} ${detail}`, {
      kind: "refused",
      part,
      name,
      detail,
    });
  };
}

export const refuseName: Refusal = refusal("name");
export const refuseValue: Refusal = refusal("value");
export const refuseOption: Refusal = refusal("option");

const MOST_EDITS = 24;

/** More lenient than a typo check: anything that has something in common with `name` will do. */
export function closestName(name: string, choices: Iterable<string>): string | undefined {
  return nearestName(name, choices, Math.min(name.length, MOST_EDITS));
}
