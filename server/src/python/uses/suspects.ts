import { memoize } from "../../model/attachment.js";
import type { EnumModel } from "../../model/enum-model.js";
import { homeOf } from "../models/python-enum.js";
import { companionsOf } from "../modules/descendants.js";
import { cached, type SourceModule } from "../modules/source-module.js";

/** The enum's name, and those of its bases that are the user's own. */
export const ownNamesOf = ({ name, ancestors }: EnumModel): string[] => [
  name,
  ...ancestors.filter((ancestor) => !ancestor.includes(".")),
];

/** `Enum.label = ...` and `setattr(enum.Flag, ...)`, which change all enums without naming one. */
const CHANGES_LIBRARY =
  /(?:Enum(?:Meta|Type)?|Flag)(?<=\b(?:Int|Str)?[EF][a-z]+(?:Meta|Type)?)(?:\.\w+[ \t]*=(?!=)|,(?<=setattr\(\s*[\w.]+,))/;

const changesLibrary = memoize(({ text }: SourceModule) => CHANGES_LIBRARY.test(text));

/** The files that may change an enum after it is built. Finding the third ones can mean reading many. */
export class Suspects {
  private readonly known = new Map<EnumModel, readonly SourceModule[]>();

  constructor(private readonly user: SourceModule) {}

  /** The file that uses it, and the one that declares it, which are mostly the same. */
  near(model: EnumModel): SourceModule[] {
    const home = homeOf(model);
    return home === this.user ? [home] : [this.user, home];
  }

  all(model: EnumModel): readonly SourceModule[] {
    return cached(this.known, model, () => {
      const names = ownNamesOf(model);
      const isSuspect = (each: SourceModule) =>
        names.some((name) => each.hasWord(name)) || changesLibrary(each);
      return this.near(model).concat(companionsOf(this.user).filter(isSuspect));
    });
  }
}
