import type { EnumModel, Member } from "../../../../model/enum-model.js";
import { isUpperCase, memoize, writtenName } from "./enums.js";

export type Stray = "class" | "table" | "setting";

const TABLES = new Set(["dict", "list", "set", "frozenset", "defaultdict", "OrderedDict", "mappingproxy"]);
const NUMBERS = new Set(["int", "float", "auto"]);

/** Values of one kind look alike as members. */
function kindOf({ assigned }: Member): string | undefined {
  const type = assigned?.type;
  return type !== undefined && NUMBERS.has(type) ? "number" : type;
}

/** `_limit` and `__cache`, but not `_1`, `_2D` or `_UNKNOWN`, which are how people write awkward members. */
const isPrivateWord = (name: string): boolean => /^_+\p{Ll}/u.test(name) || /^__\p{L}/u.test(name);

/** The members that their author evidently meant as something else. */
export const strayMembersOf = memoize((model: EnumModel): Map<Member, Stray> => {
  const strays = new Map<Member, Stray>();
  if (model.form !== "class") return strays;
  const isPlain = (member: Member) => member.form === "assignment" && !member.name.startsWith("_");
  const isValue = (member: Member) =>
    !TABLES.has(member.assigned?.type ?? "") && member.references.length === 0;
  const plain = model.members.filter(isPlain);
  const shouting = plain.filter(({ name }) => isUpperCase(name));
  const isShouting = shouting.length * 2 >= plain.length && shouting.length > 0;
  // The members that set the enum's style.
  const regular = isShouting ? shouting : plain;
  const values = regular.filter(isValue);
  const kinds = new Set(regular.map(kindOf));
  const valueKinds = new Set(values.map(kindOf));

  for (const member of model.members) {
    const { form, wrapper, spelling, assigned, references } = member;
    if (wrapper || spelling === "generated" || spelling === "auto" || spelling === "member") continue;
    const name = writtenName(model, member);
    const kind = kindOf(member);
    const isOddName = name.startsWith("_") || (isShouting && /^[a-z][a-z\d_]*$/.test(name));
    const isOddKind = kind !== undefined && kind !== "NoneType" && !kinds.has(kind) && !kinds.has(undefined);
    const isTable = TABLES.has(assigned?.type ?? "") || (assigned?.type === "tuple" && references.length > 0);

    if (form === "class") {
      if (name.startsWith("_") || plain.length > 0) strays.set(member, "class");
    } else if (isTable) {
      const standsOut =
        values.length * 2 >= regular.length &&
        values.length > 0 &&
        !valueKinds.has("tuple") &&
        !valueKinds.has(undefined);
      if (isOddName ? isOddKind : standsOut) strays.set(member, "table");
    } else if (isOddName && regular.length > 0) {
      const isSettingName = isShouting && (isPrivateWord(name) || /^[a-z]{2,}_[a-z]{2,}/.test(name));
      if (isOddKind || isSettingName || name.startsWith("__")) strays.set(member, "setting");
    }
  }
  return strays;
});
