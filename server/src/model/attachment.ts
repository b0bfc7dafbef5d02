export interface Attachment<Key extends object, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): void;
}

/** As a base class, it makes a subclass add its fields to the given object. */
const Existing = function (target: object) {
  return target;
} as unknown as new (target: object) => object;

/**
 * A `WeakMap` for keys that live for one edit. It stores each value in a private field of its key. V8's own lets
 * them all outlive the minor collections, which then stall a keystroke for 10 to 20 ms.
 */
export function createAttachment<Key extends object, Value>(): Attachment<Key, Value> {
  class Holder extends Existing {
    #value: Value | undefined;

    static readonly access: Attachment<Key, Value> = {
      has: (key) => #value in key,
      get: (key) => (#value in key ? key.#value : undefined),
      set(key, value) {
        (#value in key ? key : new Holder(key)).#value = value;
      },
    };
  }
  return Holder.access;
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
