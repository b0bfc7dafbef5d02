export const ORDERING_METHODS = ["__lt__", "__le__", "__gt__", "__ge__"];

export const isUpperCase = (name: string): boolean => /\p{Lu}/u.test(name) && !/\p{Ll}/u.test(name);
