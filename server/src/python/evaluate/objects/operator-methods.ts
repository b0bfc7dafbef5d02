import type { Operator } from "../../data/object.js";

const METHODS: Record<Operator, readonly [direct: string, reflected: string]> = {
  "+": ["add", "radd"],
  "-": ["sub", "rsub"],
  "*": ["mul", "rmul"],
  "/": ["truediv", "rtruediv"],
  "//": ["floordiv", "rfloordiv"],
  "%": ["mod", "rmod"],
  "**": ["pow", "rpow"],
  "<<": ["lshift", "rlshift"],
  ">>": ["rshift", "rrshift"],
  "&": ["and", "rand"],
  "|": ["or", "ror"],
  "^": ["xor", "rxor"],
  "@": ["matmul", "rmatmul"],
  "==": ["eq", "eq"],
  "!=": ["ne", "ne"],
  "<": ["lt", "gt"],
  "<=": ["le", "ge"],
  ">": ["gt", "lt"],
  ">=": ["ge", "le"],
};

export const UNARY_METHODS = { "+": "__pos__", "-": "__neg__", "~": "__invert__" } as const;

export function operatorMethod(operator: Operator, reflected: boolean): string {
  return `__${METHODS[operator][reflected ? 1 : 0]}__`;
}
