export interface Attachment<Key extends object, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): void;
}

/** As a base class, it makes a subclass add its fields to the given object. */
const Existing = function (target: object) {
  return target;
} as unknown as new (target: object) => object;

/** One field for all that is attached to an object. A field for each would give it too many hidden classes in V8. */
class Holder extends Existing {
  readonly #values = new Map<object, unknown>();

  static valuesOf(key: object): ReadonlyMap<object, unknown> | undefined {
    return #values in key ? key.#values : undefined;
  }

  static attach(key: object, name: object, value: unknown): void {
    (#values in key ? key : new Holder(key)).#values.set(name, value);
  }
}

/**
 * A `WeakMap` for keys that live for one edit. It stores each value in a private field of its key. V8's own lets
 * them all outlive the minor collections, which then stall a keystroke for 10 to 20 ms.
 */
export function createAttachment<Key extends object, Value>(): Attachment<Key, Value> {
  const name = {};
  return {
    has: (key) => Holder.valuesOf(key)?.has(name) ?? false,
    get: (key) => Holder.valuesOf(key)?.get(name) as Value | undefined,
    set(key, value) {
      Holder.attach(key, name, value);
    },
  };
}

/** Remembers what a function gives for each object, for as long as that object lives. */
export function memoize<Key extends object, Rest extends unknown[], Result>(
  compute: (key: Key, ...rest: Rest) => Result,
): (key: Key, ...rest: Rest) => Result {
  const results = createAttachment<Key, { result: Result }>();
  return (key, ...rest) => {
    const known = results.get(key);
    if (known) return known.result;
    const result = compute(key, ...rest);
    results.set(key, { result });
    return result;
  };
}
