import type { PythonVersion } from "./versions.js";
import type { Violation } from "./violations.js";

/** The names of the `enum` module, the `boundary` keyword and member methods, by the version that brought them. */
const FEATURES: readonly (readonly [PythonVersion, string])[] = [
  [9, "Enum IntEnum Flag IntFlag EnumMeta auto unique"],
  [11, "StrEnum ReprEnum EnumType member nonmember property verify EnumCheck UNIQUE CONTINUOUS NAMED_FLAGS"],
  [
    11,
    "boundary FlagBoundary STRICT CONFORM EJECT KEEP show_flag_values pickle_by_enum_name pickle_by_global_name",
  ],
  [11, "global_enum global_enum_repr global_flag_repr global_str"],
  [13, "EnumDict _add_alias_ _add_value_alias_"],
];

export function featuresOf(version: PythonVersion): string[] {
  return FEATURES.flatMap(([since, names]) => (since <= version ? names.split(" ") : []));
}

export function checkAvailable(feature: string, version: PythonVersion): Violation | undefined {
  const since = FEATURES.find(([first, names]) => first > version && names.split(" ").includes(feature))?.[0];
  return since && { kind: "unavailable-feature", feature, since };
}
