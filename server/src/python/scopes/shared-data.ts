import { memoize } from "../../model/attachment.js";
import type { PyValue } from "../data/value.js";
import { companionsOf } from "../modules/descendants.js";
import { cached, type SourceModule } from "../modules/source-module.js";
import { offsetsOf } from "../modules/words.js";

/** What follows the name of a list, dict or set that is changed. */
const CHANGE =
  /(?:\[.{1,200}?\])*(?:\.(?:append|extend|insert|remove|pop|popitem|clear|sort|reverse|update|setdefault|add|discard|\w+_update)\(|[ \t]*[-+*|&^]=)|(?:\[.{1,200}?\])+[ \t]*=(?!=)|\[(?<=\bdel [\w.]+\[)|[ \t]*=(?!=)(?<=\.\w+[ \t]*=)/y;

const verdicts: (source: SourceModule) => Map<string, boolean> = memoize(() => new Map());

function changes(name: string, source: SourceModule): boolean {
  return cached(verdicts(source), name, () =>
    [...offsetsOf(name, source.text)].some((offset) => {
      CHANGE.lastIndex = offset + name.length;
      return CHANGE.test(source.text);
    }),
  );
}

function isEmpty(value: PyValue): boolean {
  if (value.kind === "dict") return value.entries.size === 0;
  return value.kind === "set" ? value.items.size === 0 : value.kind === "list" && value.items.length === 0;
}

/** Whether a third module may change the data that one imports, as plugins fill a registry. It can read many files. */
export function mayBeFilledElsewhere(
  name: string,
  value: PyValue,
  owner: SourceModule,
  importer: SourceModule,
): boolean {
  if (value.kind !== "list" && value.kind !== "dict" && value.kind !== "set") return false;
  // What is exported empty is there to be filled, also by modules that the importer does not know.
  return (
    isEmpty(value) || companionsOf(importer).some((each) => each.path !== owner.path && changes(name, each))
  );
}
