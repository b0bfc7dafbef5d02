import { memoize } from "../../model/attachment.js";
import type { EnumModel } from "../../model/enum-model.js";
import { homeOf } from "../models/python-enum.js";
import { companionsOf } from "../modules/descendants.js";
import type { SourceModule } from "../modules/source-module.js";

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
  constructor(
    private readonly user: SourceModule,
    private readonly reach: "near files" | "third files too",
  ) {}

  /** The file that uses it, and the one that declares it. */
  near(model: EnumModel): SourceModule[] {
    return [this.user, homeOf(model)];
  }

  all(model: EnumModel): SourceModule[] {
    const companions = this.reach === "near files" ? [] : companionsOf(this.user);
    if (companions.length === 0) return this.near(model);
    const names = ownNamesOf(model);
    const isSuspect = (each: SourceModule) =>
      names.some((name) => each.hasWord(name)) || changesLibrary(each);
    return this.near(model).concat(companions.filter(isSuspect));
  }
}
