export const ORDERING_METHODS = ["__lt__", "__le__", "__gt__", "__ge__"];

export const isUpperCase = (name: string): boolean => /\p{Lu}/u.test(name) && !/\p{Ll}/u.test(name);

/** Stands in a notebook's text for a magic that may bind any name. It is no longer than the shortest, `%run`. */
export const BINDING_MAGIC = "_run";
