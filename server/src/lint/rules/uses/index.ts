import type { Rule } from "../../rule.js";

export const USE_RULES: readonly Rule[] = [];
