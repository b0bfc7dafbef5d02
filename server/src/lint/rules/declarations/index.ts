import type { Rule } from "../../rule.js";
import { accidentalMember } from "./accidental-member.js";
import { brokenEquality } from "./broken-equality.js";
import { duplicateName } from "./duplicate-name.js";
import { failedVerification } from "./failed-verification.js";
import { invalidBases } from "./invalid-bases.js";
import { invalidHook } from "./invalid-hook.js";
import { invalidValue } from "./invalid-value.js";
import { lostMember } from "./lost-member.js";
import { nonPowerOfTwoFlag } from "./non-power-of-two-flag.js";
import { overflowingFlag } from "./overflowing-flag.js";
import { reservedName } from "./reserved-name.js";
import { shadowedAttribute } from "./shadowed-attribute.js";
import { trailingComma } from "./trailing-comma.js";
import { unavailableFeature } from "./unavailable-feature.js";
import { unintendedAlias } from "./unintended-alias.js";
import { unusedSuppression } from "./unused-suppression.js";
import { versionDependent } from "./version-dependent.js";

export const DECLARATION_RULES: readonly Rule[] = [
  duplicateName,
  reservedName,
  unintendedAlias,
  nonPowerOfTwoFlag,
  failedVerification,
  invalidBases,
  invalidValue,
  invalidHook,
  unavailableFeature,
  trailingComma,
  accidentalMember,
  lostMember,
  shadowedAttribute,
  brokenEquality,
  versionDependent,
  overflowingFlag,
  unusedSuppression,
];
