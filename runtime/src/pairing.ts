import { bitsOf, fromValue } from "./lookup.js";
import { nonmember, type Pairs } from "./markers.js";
import { checkOptions } from "./options.js";
import { refuseOption } from "./refuse.js";
import {
  DEFAULT_PAIR_BIT,
  DEFAULT_PAIR_PREFIX,
  layOutPairs,
  markerName,
  partnerValue,
  LIBRARY_PAIR_OPTIONS,
  refuseLibraryPairOption,
} from "./rules/index.js";
import type { Binding } from "./source.js";
import { type Instance, type State, storedInteger } from "./state.js";

// The lists may come straight from a configuration file.
function readLists({ name, isFlag }: State, lists: unknown) {
  const given: Partial<Pairs["lists"]> = checkOptions(name, lists, LIBRARY_PAIR_OPTIONS, (key, option) =>
    refuseLibraryPairOption(key, option, isFlag),
  );
  const { unpaired = [], paired, prefix = DEFAULT_PAIR_PREFIX } = given;
  return { unpaired, paired: paired ?? refuseOption(name, "paired", "is missing"), prefix };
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
