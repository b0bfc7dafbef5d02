import type { Rule } from "../../rule.js";

export const PAIR_RULES: readonly Rule[] = [];
