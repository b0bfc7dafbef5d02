import { memoize } from "../../model/attachment.js";
import { isSameDeclaration, orderOf, type Entry, type EnumModel } from "../../model/enum-model.js";
import type { Span } from "../../model/source.js";
import type { Change } from "../../model/writer.js";
import { mentionsOf } from "../cursor/mentions.js";
import type { PythonFile } from "../resolver.js";
import { isPlainName } from "./literals.js";
import { neededEntries } from "./needed-entries.js";

const repeatedNames = memoize(({ entries }: EnumModel) => {
  const [seen, repeated] = [new Set<string>(), new Set<string>()];
  for (const { name, form } of entries)
    if (form !== "annotation") (seen.has(name) ? repeated : seen).add(name);
  return repeated;
});

const hasComputedOrder = memoize((model: EnumModel) => (orderOf(model)?.spelling ?? "literal") !== "literal");

/** Where the file surely means a member. `self.title` may be the very method that the member hides. */
function usesOf(file: PythonFile, model: EnumModel, name: string): Span[] {
  return mentionsOf(file, name).flatMap(({ span, model: owner, isOnMember }) =>
    owner && isSameDeclaration(owner, model) && !isOnMember ? span : [],
  );
}

/** Renames an entry. A member takes its place in `_order_` and its uses in the file along. */
export function rename(file: PythonFile, model: EnumModel, entry: Entry, name: string): Change | undefined {
  const { outline } = file;
  const isAugmented =
    entry.references.includes(entry.name) && outline.statementAt(entry.span.start)?.syntax.kind === "augment";
  if (isAugmented || neededEntries(model, outline).has(entry)) return undefined;
  const own = entry.spelling === "generated" ? undefined : entry.source?.name;
  const isWritable = model.form === "class" ? isPlainName(name) : /^[\p{XID_Continue}]+$/u.test(name);
  const isUsed = entry.role === "member" && !repeatedNames(model).has(entry.name);
  if (!own || !isWritable || (isUsed && hasComputedOrder(model))) return undefined;
  return () => {
    const uses = isUsed ? usesOf(file, model, entry.name).filter(({ start }) => start !== own.start) : [];
    return [own, ...uses].map((span) => ({ span, text: name }));
  };
}
