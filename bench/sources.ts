/** A line at the end of an enum's members that edits rewrite, and a value that suits it. */
export interface Slot {
  readonly line: number;
  readonly value: (serial: number) => string;
}

export interface EnumFile {
  readonly text: string;
  readonly slots: readonly Slot[];
  /** Just after the dot in `Kind7.FIRST`, in the functions between the enums. */
  readonly uses: readonly { readonly line: number; readonly character: number }[];
}

const KINDS = [
  { bases: "Enum", value: () => "auto()" },
  { bases: "IntEnum", value: (serial: number) => String(serial * 10) },
  { bases: "str, Enum", value: (serial: number) => `"value-${serial}"` },
  { bases: "Flag", value: () => "auto()" },
];
const MEMBER_COUNTS = [3, 6, 12, 25, 8];

/** Whole enums of mixed kinds and sizes, each with a method and a use, up to `lineCount` lines. It has no fault. */
export function enumFile(lineCount: number): EnumFile {
  const lines = ["from enum import Enum, Flag, IntEnum, auto"];
  const slots: Slot[] = [];
  const uses: EnumFile["uses"][number][] = [];
  for (;;) {
    for (const { bases, value } of KINDS) {
      if (lines.length >= lineCount) return { text: `${lines.join("\n")}\n`, slots, uses };
      const name = `Kind${slots.length}`;
      lines.push(
        "",
        "",
        `class ${name}(${bases}):`,
        `    """The states of part ${slots.length}."""`,
        "",
        `    FIRST = ${value(1)}`,
      );
      const count = MEMBER_COUNTS[slots.length % MEMBER_COUNTS.length] ?? 0;
      for (let serial = 2; serial <= count; serial++)
        lines.push(`    STATE_${slots.length}_${serial} = ${value(serial)}`);
      slots.push({ line: lines.length - 1, value });
      lines.push("", "    def describe(self) -> str:", "        return str(self.name).lower()");
      lines.push("", "", `def is_first_${slots.length}(state: ${name}) -> bool:`);
      const start = `    return state is ${name}.`;
      uses.push({ line: lines.length, character: start.length });
      lines.push(`${start}FIRST`);
    }
  }
}

/** The text with a repeated value in place of each docstring, so that no line moves and no enum is clean. */
export function withRepeatedValues({ text }: EnumFile): string {
  return text.replace(/""".*"""/g, "ONE = 1; SAME = 1");
}

/** The text with a member that does not exist in each use. */
export function withMisspeltUses({ text }: EnumFile): string {
  return text.replaceAll(".FIRST", ".FRIST");
}

/** One enum in which every tenth member repeats a value, which has a fix. */
export function hugeEnum(memberCount: number, name: string): string {
  const members = Array.from(
    { length: memberCount },
    (_, index) => `    ${name}_${index} = ${index % 10 === 9 ? index - 1 : index}\n`,
  );
  return `from enum import Enum\n\n\nclass Huge(Enum):\n${members.join("")}`;
}

/** One module of enums, as generators write it, and for every tenth enum a file with a wrong use of it. */
export function sharedModule(enumCount: number): Record<string, string> {
  let kinds = "from enum import Enum\n";
  const users: Record<string, string> = {};
  for (let index = 0; index < enumCount; index++) {
    kinds += `\n\nclass Kind${index}(Enum):\n    FIRST = 1\n    SECOND = 2\n`;
    if (index % 10 === 0) users[`user${index}.py`] = `import kinds\n\nprint(kinds.Kind${index}.FRIST)\n`;
  }
  return { "kinds.py": kinds, ...users };
}
