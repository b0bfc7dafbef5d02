const FREE = 0;
const TAKEN = 1;

/** A place for each file of a run, in memory that all threads share. */
export type Claims = Uint8Array;

export const createClaims = (files: number): Claims => new Uint8Array(new SharedArrayBuffer(files));

/**
 * The positions of the files that fall to one thread, each to no other. It goes from a file to the next, which mostly
 * has the same imports. Where another thread was first, it takes the second half of the longest run that is left.
 */
export function* claim(claims: Claims, first: number): Generator<number> {
  for (let next: number | undefined = first; next !== undefined; next = middleOfLongestRun(claims))
    while (next < claims.length && Atomics.exchange(claims, next, TAKEN) === FREE) yield next++;
}

function middleOfLongestRun(claims: Claims): number | undefined {
  let middle: number | undefined;
  let longest = 0;
  for (let start = claims.indexOf(FREE); start >= 0;) {
    const taken = claims.indexOf(TAKEN, start + 1);
    const end = taken < 0 ? claims.length : taken;
    if (end - start > longest) [middle, longest] = [(start + end) >> 1, end - start];
    start = claims.indexOf(FREE, end);
  }
  return middle;
}
