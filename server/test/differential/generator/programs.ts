import type { PythonVersion } from "@enumlens/runtime/rules";
import type { Program } from "../oracle.js";
import { enumClass } from "./bodies.js";
import { block, Draft, type Recipe } from "./draft.js";
import { factoryCall, functionalCall } from "./functional.js";
import { constructed, numbered } from "./hooks.js";
import { layOut } from "./modules.js";
import { flags, inherited, library, plain, typed } from "./recipes.js";

const declared = (recipe: (draft: Draft) => Recipe) => (draft: Draft) => {
  const source = enumClass(draft, recipe(draft));
  return draft.chance(0.04) ? block("«class Outer¦if sys.version_info >= (3, 8)»", source) : source;
};

function impostor(draft: Draft): string {
  const base = draft.define("Enum", block("class Enum«¦(object)¦(dict)»", "pass"));
  return block(`class Sample(${base})`, "A = 1", "«A¦B¦_x_¦mro» = 1");
}

const FAMILIES: readonly (readonly [origin: string, weight: number, write: (draft: Draft) => string])[] = [
  ["plain enums", 18, declared(plain)],
  ["data types", 16, declared(typed)],
  ["flags", 13, declared(flags)],
  ["bases", 10, declared(inherited)],
  ["library bases", 7, declared(library)],
  ["_generate_next_value_", 8, declared(numbered)],
  ["constructors", 13, declared(constructed)],
  ["functional API", 10, functionalCall],
  ["factories", 4, factoryCall],
  ["impostors", 1, impostor],
];

const TICKETS = FAMILIES.flatMap((family) => new Array<typeof family>(family[1]).fill(family));

/** The same seed and version always give the same programs. */
export function generatePrograms(seed: number, count: number, version: PythonVersion): Program[] {
  return Array.from({ length: count }, (_, index) => {
    const draft = new Draft(Math.imul(seed, 0x2545f491) ^ Math.imul(index, 0x632be5ab), version);
    const [origin, , write] = draft.pick(TICKETS);
    const main = draft.vary(write(draft));
    return layOut(draft, origin, draft.prelude, main);
  });
}
