import { memoize } from "../../../../model/attachment.js";
import type { EnumModel, Member } from "../../../../model/enum-model.js";
import { startsLowerCase, wordsOf, writtenName } from "./enums.js";

export type Stray = "class" | "table" | "setting";

/** What the enum's ordinary members are like. */
interface Style {
  /** The members with public names; of those, only the capitalised ones if most are. */
  readonly regular: readonly Member[];
  readonly isCapitalised: boolean;
  /** The kinds of the regular members that are no tables, or else of all of them. */
  readonly kinds: ReadonlySet<string | undefined>;
  readonly holdsTables: boolean;
}

const CONTAINERS = new Set([
  "dict",
  "list",
  "set",
  "frozenset",
  "defaultdict",
  "OrderedDict",
  "mappingproxy",
]);
/** Such a name fills a place among the members. */
const PLACEHOLDER = /\d|reserved|unused|unknown|invalid|undefined|unset|none|missing/;

/** Values of one kind look alike as members. */
const kindOf = ({ assigned }: Member): string | undefined =>
  assigned?.type === "float" ? "int" : assigned?.type;

function isTable({ assigned, references }: Member): boolean {
  if (assigned?.type !== "tuple") return CONTAINERS.has(assigned?.type ?? "");
  const items = assigned.items ?? [];
  return references.length > 0 || (items.length > 1 && items.every((item) => item?.type === "tuple"));
}

/** `_limit`, but not `_1`, `_2D` or `_UNKNOWN`, which are how people write awkward members. */
const isPrivateWord = (name: string): boolean => /^_\p{Ll}/u.test(name) && !PLACEHOLDER.test(name);

const spellsItsName = ({ name, assigned }: Member): boolean =>
  wordsOf(assigned?.text ?? "").join("") === wordsOf(name).join("");

/** Whether a member has the one number between those of its neighbours. */
function continuesCount(
  before: Member | undefined,
  { assigned }: Member,
  after: Member | undefined,
): boolean {
  const own = assigned?.integer;
  return own !== undefined && before?.assigned?.integer === own - 1n && after?.assigned?.integer === own + 1n;
}

/** Nearly all enums have nothing that could stand out, and are spared the rest. */
const mayBeStray = (member: Member): boolean =>
  member.form === "class" || startsLowerCase(member.name) || member.name.startsWith("_") || isTable(member);

/** The members that their author evidently meant as something else. */
export const strayMembersOf = memoize((model: EnumModel): Map<Member, Stray> => {
  const strays = new Map<Member, Stray>();
  let style: Style | undefined;
  const members = model.form === "class" ? model.members : [];
  for (const [index, member] of members.entries()) {
    if (!mayBeStray(member) || member.wrapper || ["generated", "auto", "member"].includes(member.spelling))
      continue;
    if (continuesCount(members[index - 1], member, members[index + 1])) continue;
    const stray = judge(member, writtenName(model, member), (style ??= styleOf(model)));
    if (stray) strays.set(member, stray);
  }
  return strays;
});

function styleOf({ members, memberByName }: EnumModel): Style {
  // The prefix of `ANTI_start` does not show that `start` should have capitals.
  const isPartner = (name: string) => memberByName.has(/^[\p{Lu}\d_]+_(\p{Ll}.*)$/u.exec(name)?.[1] ?? "");
  const plain = members.filter(
    ({ form, name }) => form === "assignment" && !name.startsWith("_") && !isPartner(name),
  );
  const capitalised = plain.filter(({ name }) => /^\p{Lu}/u.test(name));
  const isCapitalised = capitalised.length > 0 && capitalised.length * 3 >= plain.length;
  const regular = isCapitalised ? capitalised : plain;
  const single = regular.filter((member) => !isTable(member) && kindOf(member) !== "NoneType");
  const kinds = new Set((single.length > 0 ? single : regular).map(kindOf));
  return {
    regular,
    isCapitalised,
    kinds,
    holdsTables: single.length * 2 < regular.length || kinds.has("tuple"),
  };
}

function judge(member: Member, name: string, style: Style): Stray | undefined {
  const { regular, isCapitalised, kinds, holdsTables } = style;
  if (member.form === "class") return name.startsWith("_") || regular.length > 0 ? "class" : undefined;

  const kind = kindOf(member);
  const isOddName = name.startsWith("_") || (isCapitalised && /^[a-z][a-z\d_]*$/.test(name));
  const isOddKind = kind !== undefined && kind !== "NoneType" && !kinds.has(kind) && !kinds.has(undefined);
  if (isTable(member)) {
    const standsOut = regular.length > 0 && !holdsTables && !kinds.has(undefined);
    return standsOut || isPrivateWord(name) || (isOddName && isOddKind) ? "table" : undefined;
  }
  if (!isOddName || regular.length === 0 || member.assigned?.text === name) return undefined;
  if (name.startsWith("__") || (isOddKind && kinds.size === 1)) return "setting";
  if (!isCapitalised || PLACEHOLDER.test(name)) return undefined;
  return isPrivateWord(name) || (/^[a-z]{3}/.test(name) && breaksPattern(member, style))
    ? "setting"
    : undefined;
}

const patternOf = memoize(({ regular }: Style) => {
  const values = regular.filter((member) => !isTable(member));
  const integers = [...new Set(values.flatMap(({ assigned }) => assigned?.integer ?? []))].sort((a, b) =>
    a < b ? -1 : 1,
  );
  const [lowest = 0n, highest = 0n] = [integers[0], integers.at(-1)];
  return {
    count: integers.length > 1 && highest - lowest < integers.length ? { lowest, highest } : undefined,
    areNames: values.length > 1 && values.every(spellsItsName),
    areWords: values.every(({ assigned }) => assigned?.text?.includes(" ") === false),
  };
});

/** Whether a value of the usual kind leaves the others' count, or their way of spelling strings. */
function breaksPattern(member: Member, style: Style): boolean {
  const { count, areNames, areWords } = patternOf(style);
  const { integer, text } = member.assigned ?? {};
  const isPhrase = member.name.includes("_");
  if (text !== undefined)
    return !spellsItsName(member) && (areNames || isPhrase || (areWords && text.includes(" ")));
  if (integer === undefined || !count) return isPhrase;
  return (
    (isPhrase && member.aliasOf !== undefined) || integer < count.lowest - 1n || integer > count.highest + 1n
  );
}
