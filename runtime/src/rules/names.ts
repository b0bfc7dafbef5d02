import type { PythonVersion } from "./versions.js";
import type { Violation } from "./violations.js";

/** What is bound to a name, as far as the rules care. `member` and `nonmember` are the explicit wrappers. */
export type Payload = "value" | "descriptor" | "nested-class" | "partial" | "member" | "nonmember";

export type Role = "member" | "attribute" | "hook" | "ignored";

interface NameSet {
  has(name: string): boolean;
}

/** What an enum's body holds when the next name is bound. */
export interface BodyNames {
  readonly enumName: string;
  readonly members: NameSet;
  /** Every name that is bound, members included or not. */
  readonly bound: NameSet;
  readonly ignored: NameSet;
  readonly usedAuto: boolean;
}

export const isSunder = (name: string): boolean => /^_[^_](.*[^_])?_$/s.test(name);
export const isDunder = (name: string): boolean => /^__[^_](.*[^_])?__$/s.test(name);

/** `__order__` is the older spelling of `_order_`. */
export const isOrderName = (name: string): boolean => name === "_order_" || name === "__order__";

/** Whether a name is what Python makes of `__name` inside the class. */
export function isPrivate(enumName: string, name: string): boolean {
  return name.startsWith(`_${enumName}__`) && !name.endsWith("__");
}

/** The `_sunder_` names that an enum's body may define. From 3.13, any `_repr_…_` is allowed too. */
export function hookNames(version: PythonVersion): readonly string[] {
  const hooks = ["_missing_", "_generate_next_value_", "_ignore_", "_order_"];
  if (version < 11) return [...hooks, "_create_pseudo_member_"];
  hooks.push("_numeric_repr_", "_iter_member_", "_iter_member_by_value_", "_iter_member_by_def_");
  return version < 13 ? hooks : [...hooks, "_add_alias_", "_add_value_alias_"];
}

export function becomesMember(payload: Payload, version: PythonVersion): boolean {
  if (payload === "nested-class" || payload === "partial") return version < 13;
  return payload === "value" || payload === "member";
}

/** What binding a name in an enum's body makes of it, or why Python refuses it. */
export function judgeBinding(
  name: string,
  payload: Payload,
  body: BodyNames,
  version: PythonVersion,
): Role | Violation {
  if (name.startsWith("_")) {
    if (version >= 11 && isPrivate(body.enumName, name)) return "attribute";
    if (isDunder(name)) return isOrderName(name) ? "hook" : "attribute";
    if (isSunder(name)) {
      if (name === "_generate_next_value_" && body.usedAuto) return { kind: "late-generator" };
      const allowed = hookNames(version).includes(name) || (version >= 13 && name.startsWith("_repr_"));
      return allowed ? "hook" : { kind: "reserved-name", name, reason: "sunder" };
    }
  }
  if (body.members.has(name)) return { kind: "duplicate-name", name, earlier: "member" };
  if (body.ignored.has(name)) return "ignored";
  if (!becomesMember(payload, version)) return "attribute";
  if (body.bound.has(name)) return { kind: "duplicate-name", name, earlier: "attribute" };
  if (name === "mro" || name === "")
    return { kind: "reserved-name", name, reason: name === "" ? "empty" : "mro" };
  return "member";
}

/** Names given in one string, as `_ignore_`, `_order_` and the functional form take them. */
export function splitNames(names: string): string[] {
  return names.split(/[\s,]+/).filter(Boolean);
}

export function checkIgnored(ignored: Iterable<string>, members: NameSet): Violation[] {
  return [...new Set(ignored)]
    .filter((name) => members.has(name))
    .map((name) => ({ kind: "ignores-member", name }));
}

/** Whether the body's namespace has an `update` that applies these rules. Before, it is `dict`'s and goes past them. */
export const hasOwnUpdate = (version: PythonVersion): boolean => version >= 11;
