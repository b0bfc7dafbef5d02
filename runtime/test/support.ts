import assert from "node:assert/strict";
import { EnumDefinitionError } from "@enumlens/runtime";

export const names = (members) => Array.from(members, (each) => each.name);
export const values = (members) => Array.from(members, (each) => each.value);

export function assertRefused(define: () => unknown, message: string | RegExp): void {
  assert.throws(define, EnumDefinitionError);
  assert.throws(define, { message });
}
