import { LimitError } from "./analysis.js";

/** Each lies above real generated code. Those on brackets and blocks are CPython's own. */
const LIMITS = {
  fileSize: { most: 20_000_000, of: "characters in a file" },
  statementSize: { most: 500_000, of: "tokens in a statement" },
  bracketDepth: { most: 200, of: "nested brackets" },
  blockDepth: { most: 100, of: "nested blocks" },
  expressionDepth: { most: 1_000, of: "nested or chained operations in an expression" },
  starImports: { most: 2_000, of: "star imports in a file" },
} as const;

export function enforceLimit(limit: keyof typeof LIMITS, amount: number): void {
  const { most, of } = LIMITS[limit];
  if (amount > most)
    throw new LimitError(`More than ${most.toLocaleString("en")} ${of}: that is past the limit.`);
}

/** Undefined when the work meets input past a limit. */
export function withinLimits<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
