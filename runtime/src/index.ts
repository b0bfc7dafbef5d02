export { CONTINUOUS, globalEnum, NAMED_FLAGS, UNIQUE, unique, verify } from "./decorators.js";
export { EnumDefinitionError, EnumError, EnumLookupError, EnumOperationError } from "./errors.js";
export { enumReplacer, enumReviver } from "./json.js";
export { CONFORM, EJECT, Enum, Flag, IntEnum, IntFlag, KEEP, STRICT, StrEnum } from "./kinds.js";
export { alias, auto, combine, member, nonmember, pairs } from "./markers.js";

export type { Alias, Auto, Combination, Nonmember, PairLists, Pairs, Wrapped } from "./markers.js";
export type { Boundary, Check, Violation } from "./rules/index.js";
export type * from "./types/definer.js";
export type * from "./types/enum-type.js";
export type * from "./types/members.js";
export type * from "./types/source.js";
