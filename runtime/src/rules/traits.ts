import { NEWEST_VERSION, type PythonVersion } from "./versions.js";

// The library itself uses none of this, and so keeps the table out of its bundle.

/** Ways in which `enum` works on only some versions: the first of them, and the last if a later one differs. */
const TRAITS = {
  /** An alias is found as `Color(value)` would find it: by hash, and by the value from before `__init__`. */
  "aliases-by-lookup": [11],
  /** `auto(5)` is allowed, and prints so. */
  "auto-takes-value": [11],
  /** `Color(1, 2)` looks up a tuple. Before, it was the functional form. */
  "call-looks-up-tuple": [12],
  /** `Color(1, 0)` looks up 1 on early patches. */
  "call-may-drop-false-argument": [12, 12],
  /** A value passes through the data type even where that has no `__new__`. */
  "data-type-always-converts": [11],
  "dataclass-is-data-type": [11],
  /** `super().__init__(*args)` stops at `Enum`, before it reaches `object`. */
  "enum-has-init": [11, 13],
  /** The class prints as `<flag 'Name'>`. */
  "flag-class-prints-as-flag": [11],
  /** A flag looks up text as any enum does, and raises ValueError. Before, it compared it with 0. */
  "flag-lookup-takes-any-type": [11],
  /** A combination of flags has a name, such as `A|B`. */
  "flag-combinations-are-named": [11],
  /** `__init_subclass__` runs after the members are made. */
  "init-subclass-sees-members": [11],
  "order-takes-tuple": [11],
  /** `_generate_next_value_` is taken out of its `staticmethod`. */
  "unwraps-static-generator": [11],
} as const satisfies Record<string, readonly [first: PythonVersion, last?: PythonVersion]>;

export type Trait = keyof typeof TRAITS;

export function hasTrait(trait: Trait, version: PythonVersion): boolean {
  const range: readonly [PythonVersion, PythonVersion?] = TRAITS[trait];
  return range[0] <= version && version <= (range[1] ?? NEWEST_VERSION);
}
