import { byPosition, itemsOf, iterate, nextOf, stillKnown } from "./iterate.js";
import {
  assumeNoSpecial,
  blame,
  given,
  integerOf,
  smallIntegerOf,
  typeError,
  valueError,
} from "./operands.js";
import { binaryOperation } from "./operators.js";
import { callValue, truthOf } from "./protocols.js";
import { isNumeric } from "./arithmetic.js";
import { pyRange, rangeLength } from "./ranges.js";
import { reserveItems } from "./limits.js";
import { native, variadic, type Native } from "./signature.js";
import {
  dataOf,
  NONE,
  pyInt,
  pyIterator,
  pyTuple,
  Raised,
  UNKNOWABLE,
  type DataOf,
  type Machine,
  type PyValue,
} from "./value.js";

type PyIterator = DataOf<"iterator">;

function iteratorOf(iterable: PyValue, machine: Machine): PyIterator {
  return iterable.kind === "iterator"
    ? iterable
    : pyIterator(iterate(iterable, machine)[Symbol.iterator](), [iterable]);
}

function lazily(
  holds: readonly PyValue[],
  machine: Machine,
  itemAt: (position: number) => PyValue | undefined,
): PyIterator {
  return pyIterator(byPosition(itemAt, machine), holds);
}

/** The next item of each, as far as they have one. */
function nextRow(iterators: readonly PyIterator[]): PyValue[] {
  const row: PyValue[] = [];
  for (const iterator of iterators) {
    const item = nextOf(iterator);
    if (!item) break;
    row.push(item);
  }
  return row;
}

export const iter = native("iterable sentinel? /", (machine, iterable, sentinel?: PyValue) => {
  if (sentinel) throw UNKNOWABLE;
  return iteratorOf(iterable, machine);
});

export const next = native("iterator default? /", (_machine, iterator, fallback?: PyValue) => {
  if (iterator.kind === "object") throw UNKNOWABLE;
  if (iterator.kind !== "iterator") throw typeError(`${blame(iterator)} object is not an iterator`);
  const item = nextOf(iterator) ?? fallback;
  if (!item) throw new Raised("StopIteration", "the iterator has no more items");
  return item;
});

const enumerate = native("iterable start?", (machine, iterable, start?: PyValue) => {
  const first = start ? integerOf(start) : 0n;
  const source = iteratorOf(iterable, machine);
  return lazily([source], machine, (position) => {
    const item = nextOf(source);
    return item && pyTuple([pyInt(first + BigInt(position)), item]);
  });
});

const zip: Native = (args, machine) => {
  const strict = args.keywords?.get("strict");
  if (strict && machine.version < 10) throw typeError("zip() takes no keyword arguments");
  const isStrict = truthOf(strict ?? NONE, machine);
  const sources = variadic(args, "strict").map((iterable) => iteratorOf(iterable, machine));
  return lazily(sources, machine, () => {
    const row = nextRow(sources);
    if (row.length > 0 && row.length === sources.length) return pyTuple(row);
    if (isStrict && (row.length > 0 || sources.slice(1).some(nextOf)))
      throw valueError("the arguments of zip() differ in length");
    return undefined;
  });
};

/** To an iterator, a `StopIteration` from the function that it calls is just the end. */
function apply(callee: PyValue, positional: readonly PyValue[], machine: Machine): PyValue {
  try {
    return callValue(callee, { positional }, machine);
  } catch (error) {
    throw error instanceof Raised && error.exception === "StopIteration" ? UNKNOWABLE : error;
  }
}

const map: Native = (args, machine) => {
  const [callee, ...iterables] = variadic(args);
  if (!callee || iterables.length === 0) throw typeError("map() must have at least two arguments");
  const sources = iterables.map((iterable) => iteratorOf(iterable, machine));
  return lazily([callee, ...sources], machine, () => {
    const row = nextRow(sources);
    return row.length === sources.length ? apply(callee, row, machine) : undefined;
  });
};

const filter = native("function iterable /", (machine, test, iterable) => {
  const source = iteratorOf(iterable, machine);
  return lazily([test, source], machine, () => {
    let item = nextOf(source);
    while (item && !truthOf(given(test) ? apply(test, [item], machine) : item, machine))
      item = nextOf(source);
    return item;
  });
});

const reversed = native("sequence /", (machine, sequence) => {
  if (sequence.kind === "range") {
    const { start, step } = sequence;
    return iteratorOf(pyRange(start + (rangeLength(sequence) - 1n) * step, start - step, -step), machine);
  }
  assumeNoSpecial(sequence, "__reversed__", "__getitem__", "__iter__", "__len__");
  const data = dataOf(sequence);
  if (!["tuple", "list", "str", "bytes", "dict"].includes(data.kind))
    throw typeError(`${blame(sequence)} object is not reversible`);
  const items = itemsOf(data, machine);
  return lazily([data], machine, (position) => {
    stillKnown(data);
    const size =
      data.kind === "list" ? data.items.length : data.kind === "dict" ? data.entries.size : items.length;
    if (size !== items.length) throw UNKNOWABLE;
    return (data.kind === "list" ? data.items : items)[size - 1 - position];
  });
});

export const ITERATOR_CLASSES: Readonly<Record<string, Native>> = { enumerate, zip, map, filter, reversed };

const count = native("start? step?", (machine, start: PyValue = pyInt(0), step: PyValue = pyInt(1)) => {
  if (![start, step].every((number) => isNumeric(number) && number.kind !== "bool")) throw UNKNOWABLE;
  let current = start;
  return lazily([], machine, (position) =>
    position === 0 ? current : (current = binaryOperation("+", current, step, machine)),
  );
});

const chain: Native = (args, machine) => {
  const iterables = variadic(args);
  function* items() {
    for (const iterable of iterables) yield* iterate(iterable, machine);
  }
  return pyIterator(items(), iterables);
};

const product: Native = (args, machine) => {
  const times = smallIntegerOf(args.keywords?.get("repeat") ?? pyInt(1));
  if (times < 1) throw UNKNOWABLE;
  const pools = variadic(args, "repeat").map((iterable) => itemsOf(iterable, machine));
  reserveItems(times * (pools.length + 1), machine);
  const lastFirst = new Array<PyValue[][]>(times).fill(pools).flat().reverse();
  const total = lastFirst.some((pool) => pool.length === 0)
    ? 0
    : lastFirst.reduce((size, pool) => size * pool.length, 1);
  return lazily(pools.map(pyTuple), machine, (position) => {
    if (position >= total) return undefined;
    machine.spend(lastFirst.length);
    let rest = position;
    const row = lastFirst.flatMap((pool) => {
      const index = rest % pool.length;
      rest = (rest - index) / pool.length;
      return pool.slice(index, index + 1);
    });
    return pyTuple(row.reverse());
  });
};

const repeat = native("object times?", (machine, item, times?: PyValue) => {
  const total = times ? smallIntegerOf(times) : Infinity;
  return lazily([item], machine, (position) => (position < total ? item : undefined));
});

export const ITERTOOLS: Readonly<Record<string, Native>> = { count, chain, product, repeat };
