import { ENUM_ATTRIBUTES } from "./behaviour.js";
import type { PythonVersion } from "./versions.js";

/** Whether a member called `title` hides `str.title` on the other members. Later, the value is asked first. */
export const hidesDataTypeAttributes = (version: PythonVersion): boolean => version < 12;

/** Whether `Color.name`, for a member of that name, is left to the metaclass's `__getattr__`. */
export const isServedByMetaclass = (name: string, version: PythonVersion): boolean =>
  version < 11 && ENUM_ATTRIBUTES.member.some((own) => own === name);
