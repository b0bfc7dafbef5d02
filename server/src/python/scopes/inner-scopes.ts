import type { SourceModule } from "../modules/source-module.js";
import type { Statement } from "../syntax/ast.js";
import { ownerOf } from "../syntax/walk.js";

/** A lambda or comprehension cannot see the class body that it stands in, and one that runs later sees later bindings. */
export function mayDifferInside(
  name: string,
  at: Statement,
  runsLater: boolean,
  source: SourceModule,
): boolean {
  let [statement, owner] = [at, ownerOf(at)];
  if (owner?.keyword === "class" && source.bindingsOf(owner).bindersOf(name).length > 0) return true;
  if (!runsLater) return false;
  while (owner?.keyword === "class") [statement, owner] = [owner, ownerOf(owner)];
  const last = source.bindingsOf(owner).bindersOf(name).at(-1);
  return last !== undefined && last.start >= statement.start;
}
