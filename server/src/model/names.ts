export const isUpperCase = (name: string): boolean => /\p{Lu}/u.test(name) && !/\p{Ll}/u.test(name);
