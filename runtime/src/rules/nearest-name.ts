/** Edits between two strings, a swap of neighbours counting as one. Past `limit`, any larger number. */
function editDistance(from: string, to: string, limit: number): number {
  let older: number[] = [];
  let previous = [0];
  while (previous.length <= to.length) previous.push(previous.length);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        (previous[column] ?? 0) + 1,
        (current[column - 1] ?? 0) + 1,
        (previous[column - 1] ?? 0) + Number(from[row - 1] !== to[column - 1]),
        swapped ? (older[column - 2] ?? 0) + 1 : Infinity,
      );
    }
    if (current.every((distance) => distance > limit)) return Infinity;
    older = previous;
    previous = current;
  }
  return previous[to.length] ?? 0;
}

/** The candidate that `name` is most likely a typo of, if any is within `limit` edits. Case costs nothing. */
export function nearestName(
  name: string,
  candidates: Iterable<string>,
  limit = Math.max(1, Math.floor(name.length / 3)),
): string | undefined {
  let nearest: string | undefined;
  for (const candidate of candidates) {
    if (limit < 0) break;
    if (Math.abs(candidate.length - name.length) > limit) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase(), limit);
    if (distance <= limit) [nearest, limit] = [candidate, distance - 1];
  }
  return nearest;
}
