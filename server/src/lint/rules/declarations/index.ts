import type { Rule } from "../../rule.js";
import { unusedSuppression } from "./unused-suppression.js";

export const DECLARATION_RULES: readonly Rule[] = [unusedSuppression];
