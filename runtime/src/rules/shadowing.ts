import type { PythonVersion } from "./versions.js";

/** Whether a member called `title` hides `str.title` on the other members. Later, the value is asked first. */
export const hidesDataTypeAttributes = (version: PythonVersion): boolean => version < 12;
