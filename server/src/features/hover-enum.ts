import { bitLength, splitBits } from "@enumlens/runtime/rules";
import type { Analysis } from "../model/analysis.js";
import type { EnumModel, Member } from "../model/enum-model.js";
import { pairingOf } from "../pairs/pairing.js";
import { hexOf } from "./describe.js";
import { codeSpan, shorten, table } from "./markdown.js";

const MOST_ROWS = 24;
const MOST_BIT_COLUMNS = 16;
const LONGEST_VALUE = 48;
/** VS Code gives the cells of a hover's table no padding, and trims any real space. This is blank braille. */
const GAP = "\u2800";

interface Column {
  readonly title: string;
  readonly alignment: ":--" | "--:" | ":-:";
  /** It stands close to the column before it. */
  readonly isJoined?: boolean;
  cell(member: Member): string;
}

/** A table of the members; for a flag, with a column for each bit. */
export function describeEnum(analysis: Analysis, model: EnumModel): (string | undefined)[] {
  const { members, complete, isFlag } = model;
  if (members.length === 0) return [];
  const shown = members.slice(0, MOST_ROWS);
  const pairing = pairingOf(model, analysis.settings);
  const all: Column[] = [
    { title: "Member", alignment: ":--", cell: ({ name }) => codeSpan(name) },
    {
      title: "Value",
      alignment: shown.every(({ value }) => value?.integer !== undefined) ? "--:" : ":--",
      cell: ({ value }) => (value?.repr === undefined ? "?" : codeSpan(shorten(value.repr, LONGEST_VALUE))),
    },
    ...(isFlag ? bitColumns(shown) : []),
    {
      title: "Alias of",
      alignment: ":--",
      cell: ({ aliasOf }) => (aliasOf === undefined ? "" : codeSpan(aliasOf)),
    },
    {
      title: "Partner",
      alignment: ":--",
      cell: (member) => {
        const partner = pairing?.partnerOf(member);
        return partner ? codeSpan(partner.name) : "";
      },
    },
  ];
  const columns = all.filter((column) => shown.some((member) => column.cell(member) !== ""));
  const spaced = (text: (column: Column) => string) =>
    columns.map((column, index) => (index === 0 || column.isJoined ? "" : GAP) + text(column));
  const count = `${complete ? "" : "at least "}${members.length} member${members.length === 1 ? "" : "s"}`;
  return [
    `${codeSpan(model.name)}: ${isFlag ? "flag" : "enum"} with ${count}`,
    table(
      spaced(({ title }) => title),
      columns.map(({ alignment }) => alignment),
      shown.map((member) => spaced((column) => column.cell(member))),
    ),
    members.length > shown.length ? `… and ${members.length - shown.length} more` : undefined,
  ];
}

/** One column for each bit in use, headed by its position. With too many for a grid, the value is given in hex. */
function bitColumns(members: readonly Member[]): Column[] {
  const mask = members.reduce((all, { value }) => {
    const bits = value?.integer ?? 0n;
    return bits > 0n ? all | bits : all;
  }, 0n);
  const bits = splitBits(mask).reverse();
  if (bits.length > MOST_BIT_COLUMNS) {
    const cell = ({ value }: Member) => (value?.integer === undefined ? "" : codeSpan(hexOf(value.integer)));
    return [{ title: "Hex", alignment: "--:", cell }];
  }
  const grid = bits.map((bit): Column => ({
    title: String(bitLength(bit) - 1),
    alignment: ":-:",
    isJoined: true,
    cell: ({ value }) => (value?.integer === undefined ? "" : (value.integer & bit) === 0n ? "○" : "●"),
  }));
  return grid.length > 0 ? [{ title: "Bit", alignment: "--:", cell: () => " " }, ...grid] : [];
}
