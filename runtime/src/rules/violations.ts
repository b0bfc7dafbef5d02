import type { PythonVersion } from "./versions.js";

/** A reason for which Python refuses to build an enum. */
export type Violation =
  | { readonly kind: "duplicate-name"; readonly name: string; readonly earlier: "member" | "attribute" }
  | {
      readonly kind: "reserved-name";
      readonly name: string;
      readonly reason: "sunder" | "mro" | "empty" | "numeric" | "prototype";
    }
  /** What only the TypeScript library refuses. `detail` completes a sentence that starts with `name`. */
  | {
      readonly kind: "refused";
      readonly part: "name" | "value" | "option";
      readonly name: string;
      readonly detail: string;
    }
  // Verification. `by` names what asked for it.
  | { readonly kind: "not-unique"; readonly name: string; readonly aliasOf: string; readonly by?: string }
  /** `missing` holds the first few of `count` values. */
  | { readonly kind: "not-continuous"; readonly missing: readonly bigint[]; readonly count: bigint }
  | { readonly kind: "unnamed-bits"; readonly name: string; readonly bits: bigint }
  // Bases
  | { readonly kind: "extends-members"; readonly base: string }
  /** `base` is no enum, yet stands last. */
  | { readonly kind: "base-order"; readonly base: string }
  | { readonly kind: "several-data-types"; readonly types: readonly string[] }
  | { readonly kind: "final-data-type"; readonly type: string }
  | { readonly kind: "missing-data-type" }
  /** No method resolution order exists, a base is repeated, or metaclasses conflict. */
  | { readonly kind: "inconsistent-bases"; readonly bases: readonly string[] }
  // Values. `by` is the data type, `__new__`, `__init__`, `_generate_next_value_`, `Flag`, or empty for the expression itself.
  | {
      readonly kind: "rejected-value";
      readonly name: string;
      readonly by: string;
      readonly exception: string;
      readonly detail: string;
    }
  | { readonly kind: "auto-cannot-continue"; readonly name: string }
  // Hooks
  | {
      readonly kind: "order-mismatch";
      readonly declared: readonly string[];
      readonly actual: readonly string[];
    }
  | { readonly kind: "late-generator" }
  | { readonly kind: "ignores-member"; readonly name: string }
  | { readonly kind: "new-reaches-lookup" }
  /** `_ignore_` or `_order_` holds something that Python cannot use. */
  | { readonly kind: "unusable-hook"; readonly name: string; readonly detail: string }
  | { readonly kind: "unavailable-feature"; readonly feature: string; readonly since: PythonVersion };

export type ViolationOf<Kind extends Violation["kind"]> = Extract<Violation, { readonly kind: Kind }>;
