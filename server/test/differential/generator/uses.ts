import type { PythonVersion } from "@enumlens/runtime/rules";
import type { EnumModel } from "../../../src/model/enum-model.js";
import { analyzeText } from "../../support/workspace.js";
import { Dice } from "./draft.js";
import { generatePrograms } from "./programs.js";

const USES_EACH = 40;
const OTHER_ENUMS = `import enum as enum_
class Other(enum_.Enum): A = 1
class Bits(enum_.Flag): A = 1
class Number(enum_.IntFlag): A = 1
class Text(str, enum_.Enum): A = "a"
`;
const VALUE = "«1¦0¦2¦3¦9¦64¦-1¦-9¦1.0¦True¦'a'¦'A'¦'red'¦'1'¦b'a'¦None¦(1,)¦(1, 2)»";
const COMMON_NAMES = ["ZZ", "name", "value", "label", "upper", "real", "size", "_value_"];

/** One operation each, so that a finding is about its whole line. Any changes come last. */
function usesOf({ name: type, members, entries }: EnumModel, dice: Dice): string[] {
  const names = members.map(({ name }) => name).filter((name) => /^[A-Za-z]\w*$/.test(name));
  if (names.length === 0) return [];
  const member = `${type}.«${names.join("¦")}»`;
  const name = `«${[...entries.map((entry) => entry.name).filter((each) => /^\w+$/.test(each)), ...COMMON_NAMES].join("¦")}»`;
  const any = `«${VALUE}¦${VALUE}¦${member}¦${member}¦${type}¦${member}.value¦"${name}"¦Other.A¦Bits.A¦Number.A¦Text.A¦[1]¦""»`;
  const operator = "«+¦-¦*¦/¦//¦%¦<<¦>>¦^¦&¦|¦@¦<¦>=¦==¦!=¦is¦is not¦in¦not in»";
  const forms = [
    `«${type}¦${member}¦type(${member})¦${member}.__class__».${name}`,
    `both = ${member} | ${member}  # use\nboth.${name}`,
    `${type}«(${any})¦[${any}]¦(${VALUE}, ${VALUE})¦(value=${VALUE})¦(${member}.name)¦[${member}.value]»`,
    `${member} ${operator} ${any}`,
    `${any} ${operator} «${member}¦${type}»`,
    `${member} «in¦not in» «[${VALUE}, ${VALUE}]¦{${VALUE}, ${VALUE}}»`,
    `«+¦-¦~»${member}`,
    `${member}.«value¦name» == «${VALUE}¦${member}»`,
    `for each in ${type}:\n    «each.${name}¦each «==¦<¦+» ${VALUE}»`,
    `«f"{${member}«¦!s¦:d¦:>12¦:.2f¦:x¦:s»}"¦str(${member})¦"%«s¦d¦r¦5s»" % ${member}¦"{«¦!s¦:d¦:>4»}".format(${member})»`,
  ];
  const change = `«del «${type}¦${member}».${name}¦«${type}¦${member}».${name} = ${VALUE}»`;
  const chosen = Array.from({ length: USES_EACH }, () => dice.pick(forms));
  return [...chosen, ...(dice.chance(0.2) ? [change] : [])].map((form) => dice.vary(form));
}

/** Those of the generated programs that end in a sound enum, each with uses of that. */
export function generateUses(seed: number, count: number, version: PythonVersion): string[] {
  const dice = new Dice(seed);
  return generatePrograms(seed, count, version).flatMap(({ text, files }) => {
    if (Object.keys(files).length > 0) return [];
    const model = analyzeText(text, { versions: [version] }).newest.enums.at(-1);
    const uses = model?.faults.length === 0 ? usesOf(model, dice) : [];
    return uses.length > 0 ? text + OTHER_ENUMS + uses.map((use) => `${use}  # use\n`).join("") : [];
  });
}
