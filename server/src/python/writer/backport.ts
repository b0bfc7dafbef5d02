import type { EnumModel } from "../../model/enum-model.js";
import { textOf, type TextEdit } from "../../model/source.js";
import type { Change } from "../../model/writer.js";
import type { PythonFile } from "../resolver.js";
import { addStatement } from "./body.js";
import { removeItem, setValue } from "./entries.js";
import { spellBuiltin } from "./imports.js";
import { classOf } from "./layout.js";

const isStrEnumBase = (text: string): boolean => /^(?:\w+\.)?StrEnum$/.test(text);

export function backportStrEnum(file: PythonFile): Change | undefined {
  const { outline } = file;
  const { text } = outline;
  const models = file.newest.enums().filter((model) => model.ancestors.includes("enum.StrEnum"));
  const classes = models.filter(({ bases }) => bases.some(({ span }) => isStrEnumBase(textOf(text, span))));
  const imported = outline.body.flatMap((statement) => {
    const syntax = statement.keyword === "from" ? statement.syntax : undefined;
    return syntax?.kind === "from" && syntax.module === "enum" && syntax.names !== "*" ? syntax.names : [];
  });
  const strEnum = imported.find(({ name }) => name.name === "StrEnum");

  // Any other mention would be left without its import.
  const mentions = Array.from(text.matchAll(/\bStrEnum\b/g), ({ index }) =>
    outline.statementAt(index),
  ).filter((statement) => statement && statement.keyword !== "string");
  if (classes.length === 0 || strEnum?.alias || mentions.length !== classes.length + (strEnum ? 1 : 0))
    return undefined;

  const changes = [
    ...classes.flatMap((model) => rewriteClass(file, model)),
    ...models.flatMap((model) => pinAutos(file, model)),
  ];
  if (strEnum) {
    const hasEnum = imported.some(({ name, alias }) => name.name === "Enum" && !alias);
    if (!hasEnum && /(?<![\w.])Enum\s*[(=,)]|import.*\bEnum\b/.test(text)) return undefined;
    changes.push(hasEnum ? removeItem(text, strEnum, ",") : () => [{ span: strEnum.name, text: "Enum" }]);
  }
  let edits: TextEdit[] | undefined;
  return changes.includes(undefined)
    ? undefined
    : () => (edits ??= changes.flatMap((change) => change?.() ?? []));
}

function rewriteClass(file: PythonFile, model: EnumModel): (Change | undefined)[] {
  const { outline } = file;
  const owner = classOf(outline, model);
  if (!owner || model.memberByName.has("str") || spellBuiltin(file, "str", owner).text !== "str")
    return [undefined];
  const edits = model.bases.flatMap(({ span }): TextEdit[] => {
    const base = textOf(outline.text, span);
    return isStrEnumBase(base) ? [{ span, text: `str, ${base.replace("StrEnum", "Enum")}` }] : [];
  });
  const isPlain = model.bases.every(({ name }) => name !== "str");
  const keepStr = model.attributes.has("__str__")
    ? () => []
    : addStatement(outline, model, ["__str__ = str.__str__"]);
  return [isPlain ? () => edits : undefined, keepStr];
}

/** `(str, Enum)` would number them. */
function pinAutos(file: PythonFile, model: EnumModel): (Change | undefined)[] {
  if (!model.complete && /\bauto\b/.test(textOf(model.text, model.span))) return [undefined];
  return model.members
    .filter(({ spelling }) => spelling === "auto")
    .map((member) => {
      const text = member.value?.text;
      return text === undefined ? undefined : setValue(file, model, member, { kind: "string", text });
    });
}
