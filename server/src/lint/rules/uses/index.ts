import type { Rule } from "../../rule.js";
import { invalidLookup } from "./invalid-lookup.js";
import { invalidOperation } from "./invalid-operation.js";
import { mixinFormat } from "./mixin-format.js";
import { neverEqual } from "./never-equal.js";
import { unknownMember } from "./unknown-member.js";

export const USE_RULES: readonly Rule[] = [
  mixinFormat,
  unknownMember,
  invalidLookup,
  invalidOperation,
  neverEqual,
];
