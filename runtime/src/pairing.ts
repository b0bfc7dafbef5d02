import { bitsOf, fromValue } from "./lookup.js";
import { nonmember, type Pairs } from "./markers.js";
import { isNameList } from "./options.js";
import { refuseOption } from "./refuse.js";
import {
  DEFAULT_PAIR_BIT,
  DEFAULT_PAIR_PREFIX,
  layOutPairs,
  markerName,
  partnerValue,
  refuseLibraryProperty,
} from "./rules/index.js";
import type { Binding } from "./source.js";
import { type Instance, type State, storedInteger } from "./state.js";
import { isPlainObject } from "./value-index.js";

const LIST_KEYS = ["unpaired", "paired", "prefix"];

// The lists may come straight from a configuration file.
function readLists({ name, isFlag }: State, lists: unknown) {
  if (!isPlainObject(lists)) refuseOption(name, lists, "is not an object with lists of names");
  for (const key of Object.keys(lists))
    if (!LIST_KEYS.includes(key)) refuseOption(name, key, "is not an option of pairs()", LIST_KEYS);
  const { unpaired = [], paired, prefix = DEFAULT_PAIR_PREFIX } = lists;
  if (!isNameList(unpaired)) refuseOption(name, "unpaired", "must be a list of names");
  if (!isNameList(paired)) refuseOption(name, "paired", "must be a list of names");
  if (typeof prefix !== "string" || !prefix) refuseOption(name, prefix, "cannot be a prefix");
  const reason = refuseLibraryProperty(prefix, isFlag);
  if (reason) refuseOption(name, prefix, reason);
  return { unpaired, paired, prefix };
}

/** Gives the enum's members their accessor, and returns the bindings that make them. */
export function bindPairs(state: State, { lists }: Pairs): Binding[] {
  const { unpaired, paired, prefix } = readLists(state, lists);
  const members = layOutPairs(state.isFlag ? "marker-bit" : "adjacent", prefix, unpaired, paired);
  const partners = new Map<string | undefined, string>(members.map(({ name, partner }) => [name, partner]));
  Object.defineProperty(state.prototype, prefix, {
    get(this: Instance) {
      const partner = partners.get(this.name);
      if (partner !== undefined) return state.byName.get(partner);
      return this.value ? fromValue(state, partnerValue(bitsOf(this))) : this;
    },
  });

  const marker = { name: markerName(prefix), assigned: nonmember(storedInteger(state, DEFAULT_PAIR_BIT)) };
  // A flag's values stay bigints here, so that one too large for a number is refused, not rounded.
  const bindings = members.map(({ name, value }) => ({
    name,
    assigned: state.isFlag ? value : storedInteger(state, value),
  }));
  return state.isFlag ? [marker, ...bindings] : bindings;
}
