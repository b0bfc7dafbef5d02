import {
  combineSets,
  isSubset,
  makeDict,
  memberKey,
  pairsIn,
  setFrom,
  storeEntry,
  type SetOperator,
} from "../collections.js";
import { isSameItem } from "../compare.js";
import { hashKey } from "../equality.js";
import { anyItemOf, getItem, setItem } from "../items.js";
import { itemsOf } from "../iterate.js";
import { reserveItems } from "../limits.js";
import { smallIntegerOf, typeError, valueError } from "../operands.js";
import { extendList, replaceSet } from "../operators.js";
import { noteChange, type AnySet } from "../set-order.js";
import { method, native, variadic, type Method, type Methods } from "../signature.js";
import { sortedItems } from "../sorting.js";
import {
  changing,
  NONE,
  pyBool,
  pyInt,
  pyList,
  Raised,
  UNKNOWABLE,
  type Arguments,
  type DataOf,
  type Machine,
  type PyValue,
} from "../value.js";
import { DictView } from "./dict-view.js";

type List = DataOf<"list">;
type Dict = DataOf<"dict">;

function mutating<Self extends PyValue>(change: Method<Self>): Method<Self> {
  return (self, args, machine) => changing(self, () => change(self, args, machine));
}

/** A method that changes its receiver and gives `None`. */
function procedure<Self extends PyValue>(
  parameters: string,
  change: (self: Self, machine: Machine, ...values: PyValue[]) => unknown,
): Method<Self> {
  return mutating(
    method(parameters, (self: Self, machine, ...values) => {
      change(self, machine, ...values);
      return NONE;
    }),
  );
}

function positionOf(items: readonly PyValue[], sought: PyValue, machine: Machine): number {
  machine.spend(items.length);
  const position = items.findIndex((item) => isSameItem(item, sought, machine));
  if (position < 0) throw valueError("the value is not in the sequence");
  return position;
}

export const SEQUENCE_METHODS: Methods<DataOf<"tuple" | "list">> = {
  index: method("value start? stop? /", (self, machine, sought, start?: PyValue) => {
    if (start) throw UNKNOWABLE;
    return pyInt(positionOf(self.items, sought, machine));
  }),
  count: method("value /", (self, machine, sought) =>
    pyInt(itemsOf(self, machine).filter((item) => isSameItem(item, sought, machine)).length),
  ),
};

export const LIST_METHODS: Methods<List> = {
  ...SEQUENCE_METHODS,
  copy: method("", (self, machine) => pyList(itemsOf(self, machine))),
  append: procedure("item /", (self, _machine, item) => self.items.push(item)),
  extend: procedure("items /", (self, machine, items) => {
    extendList(self, itemsOf(items, machine), machine);
  }),
  insert: procedure("index item /", (self, machine, index, item) => {
    reserveItems(self.items.length >> 4, machine);
    self.items.splice(smallIntegerOf(index), 0, item);
  }),
  remove: procedure("item /", (self, machine, item) =>
    self.items.splice(positionOf(self.items, item, machine), 1),
  ),
  clear: procedure("", (self) => self.items.splice(0)),
  reverse: procedure("", (self, machine) => {
    reserveItems(self.items.reverse().length, machine);
  }),
  sort: procedure("* key? reverse?", (self, machine, key?: PyValue, reverse?: PyValue) =>
    Object.assign(self.items, sortedItems(self, key, reverse, machine)),
  ),
  pop: mutating(
    method("index? /", (self, machine, index: PyValue = pyInt(-1)) => {
      const position = pyInt(smallIntegerOf(index));
      const item = getItem(self, position, machine);
      setItem(self, position, undefined, machine);
      return item;
    }),
  ),
};

export const DICT_METHODS: Methods<Dict> = {
  keys: method("", (self) => new DictView("keys", self)),
  values: method("", (self) => new DictView("values", self)),
  items: method("", (self) => new DictView("items", self)),
  copy: method("", (self, machine) => makeDict(self.entries.values(), machine)),
  get: method("key default? /", (self, machine, key, fallback: PyValue = NONE) => {
    if (key.kind === "unknown") throw anyItemOf(self, machine);
    return self.entries.get(hashKey(key, machine))?.[1] ?? fallback;
  }),
  clear: procedure("", (self) => {
    self.entries.clear();
  }),
  update: mutating((self, { positional, keywords }, machine) => {
    if (positional.length > 1) throw typeError(`it takes at most 1 argument, not ${positional.length}`);
    for (const [key, value] of pairsIn(positional[0], keywords, machine))
      storeEntry(self, key, value, machine);
    return NONE;
  }),
  setdefault: mutating(
    method("key default? /", (self, machine, key, fallback: PyValue = NONE) => {
      if (!self.entries.has(hashKey(key, machine))) storeEntry(self, key, fallback, machine);
      return getItem(self, key, machine);
    }),
  ),
  pop: mutating(
    method("key default? /", (self, machine, key, fallback?: PyValue) => {
      // An empty dict does not even hash the key.
      const hashed = self.entries.size === 0 ? "" : hashKey(key, machine);
      const value = self.entries.get(hashed)?.[1] ?? fallback;
      if (!value) throw new Raised("KeyError", "the dict has no such key");
      self.entries.delete(hashed);
      return value;
    }),
  ),
};

export const dictFromKeys = native("keys value? /", (machine, keys, value: PyValue = NONE) =>
  makeDict(
    itemsOf(keys, machine).map((key) => [key, value]),
    machine,
  ),
);

function combining(operator: SetOperator): (self: AnySet, args: Arguments, machine: Machine) => AnySet {
  return (self, args, machine) =>
    variadic(args).reduce<AnySet>(
      (result, other) => combineSets(operator, result, operandSet(other, machine), machine),
      setFrom(self.kind, self, machine),
    );
}

/** Some methods stop reading early, and so may never meet an item that would raise. */
function operandSet(iterable: PyValue, machine: Machine): AnySet {
  try {
    return setFrom("set", iterable, machine);
  } catch (error) {
    throw error instanceof Raised ? UNKNOWABLE : error;
  }
}

export const FROZENSET_METHODS: Methods<AnySet> = {
  copy: method("", (self, machine) => setFrom(self.kind, self, machine)),
  union: combining("|"),
  intersection: combining("&"),
  difference: combining("-"),
  issubset: method("other /", (self, machine, other) =>
    pyBool(isSubset(self, operandSet(other, machine), machine)),
  ),
  issuperset: method("other /", (self, machine, other) =>
    pyBool(isSubset(operandSet(other, machine), self, machine)),
  ),
  isdisjoint: method("other /", (self, machine, other) =>
    pyBool(![...operandSet(other, machine).items.keys()].some((key) => self.items.has(key))),
  ),
};

function removing(mustExist: boolean): Method<DataOf<"set">> {
  return procedure("item /", (self, machine, item) => {
    noteChange(self);
    if (!self.items.delete(memberKey(item, machine)) && mustExist)
      throw new Raised("KeyError", "the set has no such item");
  });
}

export const SET_METHODS: Methods<DataOf<"set">> = {
  ...FROZENSET_METHODS,
  add: procedure("item /", (self, machine, item) => {
    const key = hashKey(item, machine);
    noteChange(self);
    self.items.set(key, self.items.get(key) ?? item);
  }),
  update: mutating((self, args, machine) => {
    replaceSet(self, combining("|")(self, args, machine));
    return NONE;
  }),
  discard: removing(false),
  remove: removing(true),
};
