import type { Violation } from "./rules/index.js";

/** What the library throws. The message starts with the enum's name. */
export class EnumError extends Error {
  override name = "EnumError";

  constructor(
    readonly enumName: string,
    message: string,
  ) {
    super(`${enumName}: ${message}`);
  }
}

/** The enum cannot be defined that way. */
export class EnumDefinitionError extends EnumError {
  override name = "EnumDefinitionError";

  constructor(
    enumName: string,
    message: string,
    readonly violation: Violation,
  ) {
    super(enumName, message);
  }
}

/** No member has that name or value. */
export class EnumLookupError extends EnumError {
  override name = "EnumLookupError";

  constructor(
    enumName: string,
    message: string,
    readonly input: unknown,
    /** The name of the member that comes closest. */
    readonly nearest: string | undefined,
  ) {
    super(enumName, message + nearestHint(nearest));
  }
}

/** The operation does not apply to that member or operand. */
export class EnumOperationError extends EnumError {
  override name = "EnumOperationError";
}

export const nearestHint = (name: string | undefined): string =>
  name === undefined ? "" : `; the nearest is ${name}`;
