type Same<Left, Right> =
  (<T>() => T extends Left ? 1 : 2) extends <T>() => T extends Right ? 1 : 2 ? true : false;

/** `typeOf(x).is<T>()` compiles only if `x` has exactly the type `T`. */
export declare function typeOf<Actual>(actual: Actual): {
  is<Expected>(
    ...mismatch: Same<Actual, Expected> extends true ? [] : [actual: Actual, expected: Expected]
  ): void;
};

export declare function some<Type>(): Type;
