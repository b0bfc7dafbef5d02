import type { Rule } from "../../rule.js";
import { mismatchedPair } from "./mismatched-pair.js";
import { missingPair } from "./missing-pair.js";

export const PAIR_RULES: readonly Rule[] = [missingPair, mismatchedPair];
