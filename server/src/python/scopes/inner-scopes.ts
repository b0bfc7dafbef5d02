import type { PyValue } from "../data/value.js";
import type { RunningModule } from "../modules/running-module.js";
import type { SourceModule } from "../modules/source-module.js";
import { wordsIn } from "../modules/words.js";
import type { Statement } from "../syntax/ast.js";
import { ownerOf } from "../syntax/walk.js";

/** A lambda or comprehension cannot see the class body that it stands in, and one that runs later sees later bindings. */
export function mayDifferInside(
  name: string,
  at: Statement,
  runsLater: boolean,
  module: RunningModule,
): boolean {
  const { source } = module;
  let [statement, owner] = [at, ownerOf(at)];
  const isOfClass = owner?.keyword === "class" && source.bindingsOf(owner).bindersOf(name).length > 0;
  while (owner?.keyword === "class") [statement, owner] = [owner, ownerOf(owner)];
  const valueAt = (place: Statement): PyValue | undefined =>
    module.within(place, (frame) => frame.lookup(name));
  if (isOfClass && valueAt(at) !== valueAt(statement)) return true;
  if (!runsLater) return false;
  const last = source.bindingsOf(owner).bindersOf(name).at(-1);
  return last !== undefined && last.start >= statement.start;
}

/** The brackets of `def first[T](...)` and `class Box[T]:`, up to what follows them. */
const TYPE_PARAMETERS = /^[^([]*\[(.*?)\]\s*[(:]/s;

/** Whether a definition at or around a statement has a type parameter of that name, which hides any other. */
export function isTypeParameter(name: string, at: Statement, source: SourceModule): boolean {
  for (let outer: Statement | undefined = at; outer; outer = outer.parent) {
    const listed = outer.name === undefined ? undefined : TYPE_PARAMETERS.exec(source.headerOf(outer))?.[1];
    if (listed?.split(",").some((item) => wordsIn(item)[0] === name)) return true;
  }
  return false;
}
