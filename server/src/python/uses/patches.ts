import { memoize } from "../../model/attachment.js";
import type { EnumModel } from "../../model/enum-model.js";
import { cached, type SourceModule } from "../modules/source-module.js";
import { allMatches, wordsIn } from "../modules/words.js";
import { ownNamesOf, type Suspects } from "./suspects.js";

/** `Color.__lt__ = ...` and `setattr(Color, "__lt__", ...)`, with the name of the class. */
const SETS_HOOK =
  /\._(?!_doc|_module|_name|_qualname|_repr)\w+_[ \t]*\+?=(?!=)(?<=(\w+)\.\w+[ \t]*\+?=)|setattr\(\s*(?:\w+\.)*(\w+),\s*["']_\w+_["']/g;
const BEHAVIOUR = String.raw`(?:_missing_|__(?:[ri]?(?:add|sub|mul|truediv|floordiv|mod|pow|matmul|[lr]shift|and|x?or)|eq|ne|[lg][te]|neg|pos|invert|index|contains|iter|getitem|getattr|getattribute|setattr|delattr|str|format|new|call)__)`;
/** The same on whatever a variable or call gives, as in `for kind in (Color, Shade): kind.__lt__ = ...`. */
const SETS_HOOK_OF_ANY = new RegExp(
  [
    String.raw`\.${BEHAVIOUR}[ \t]*=(?!=)(?<=(?:[)\]]|\b(?!self\b)_*[a-z]\w*)\.\w+[ \t]*=)`,
    String.raw`(?:setattr_*|patch\.object)\(\s*(?!self,|(?:\w+\.)*_*[A-Z]\w*,)[^,\n]{1,200},\s*(?:\w+\()?f?["'](?:${BEHAVIOUR}|__[{%"'])`,
  ].join("|"),
);
/** What a test swaps out: `patch("paints.Color")`, `patch.object(paints, "Color")`, `patch.dict(Color._member_map_`. */
const MOCKS =
  /patch(?:\.object|\.setattr)?\(\s*(?:[\w.]+,\s*)?["']([\w.]+)["']|patch\.(?:dict|multiple|setitem)\(\s*([\w.]+)/g;
/** `paints.Color = Other`, after which importers get that. `other.Color = Color` only passes it on. */
const REPLACES =
  /\.(_*[A-Z]\w*)[ \t]*=(?!=|[ \t]*(?:\w+\.)*\1\b)(?<=(?:^|;)[ \t]*(?!self\.|cls\.)\b[\w.]+[ \t]*=)|setattr\(\s*[\w.]+,\s*["'](\w+)["']/gm;
/** `sys.modules["paints"] = fake`, and the same through `setitem`, `setdefault` or `patch.dict`. */
const REPLACES_MODULE =
  /sys\.modules(?:\[["']([\w.]+)["']\][ \t]*=(?!=)|(?:["']?,\s*\{?\s*|\.setdefault\(\s*)["']([\w.]+)["'])/g;
/** A line such as `add_ordering(Color)`, which is run for what it does to its argument. */
const HANDS_OVER =
  /\((?<=^[ \t]*[\w.]+\()(?<!(?:^[ \t]*print|(?:assert|Raises|(?<![a-z])log(?:ger|ging)?(?![a-z]))[\w.]*)\()(?:\w+\.)*(\w+)(?:,.*)?\)[ \t]*(?:[#;].*)?$/gm;

const namesFoundIn: (source: SourceModule) => Map<RegExp, ReadonlySet<string>> = memoize(() => new Map());

const setsHookOfAny = memoize((source: SourceModule) => SETS_HOOK_OF_ANY.test(source.text));

const search = (text: string, pattern: RegExp): ReadonlySet<string> =>
  new Set(allMatches(text, pattern).flatMap((match) => wordsIn(match[1] ?? match[2] ?? "")));

/**
 * Tells from their text how files interfere with the class of an enum.
 * The searches are not noted, so a statement that is let off for them must be unsettled.
 */
export class Patches {
  constructor(private readonly suspects: Suspects) {}

  /** Its members may compare, combine and print in any way. */
  mayChangeBehaviour(model: EnumModel): boolean {
    return this.setsHook(model) || this.isMocked(model) || this.isHandedOver(model);
  }

  setsHook(model: EnumModel): boolean {
    const ancestors = model.ancestors.map((name) => name.slice(name.lastIndexOf(".") + 1));
    return this.finds(SETS_HOOK, model, [model.name, ...ancestors]);
  }

  isMocked(model: EnumModel): boolean {
    return (
      this.finds(MOCKS, model) ||
      this.finds(REPLACES, model) ||
      this.finds(REPLACES_MODULE, model, model.path.replace(/\.pyi?$/, "").split("/"))
    );
  }

  /** Code that changes classes may be given this one, or a base of the user's own. */
  isHandedOver(model: EnumModel): boolean {
    return this.finds(HANDS_OVER, model, ownNamesOf(model)) || this.suspects.all(model).some(setsHookOfAny);
  }

  private finds(pattern: RegExp, model: EnumModel, names = [model.name]): boolean {
    return this.suspects.all(model).some((source) => {
      const found = cached(namesFoundIn(source), pattern, () => search(source.text, pattern));
      return names.some((name) => found.has(name));
    });
  }
}
