import type { EnumModel } from "../../model/enum-model.js";
import { printInteger } from "../../model/numbers.js";
import type { Marker, PartnerValue } from "../../model/pair-writer.js";
import { textOf } from "../../model/source.js";
import type { PythonFile } from "../resolver.js";
import type { Statement } from "../syntax/ast.js";
import { styleOf } from "../writer/entries.js";
import { spellName, type Spelled } from "../writer/imports.js";
import { isPlainName, printString } from "../writer/literals.js";

/** A value as the class body spells it. `declared` is a marker that the same edit adds. */
export function printValue(
  file: PythonFile,
  model: EnumModel,
  owner: Statement,
  value: PartnerValue,
  declared: Marker | undefined,
): Spelled {
  const style = styleOf(model);
  switch (value.kind) {
    case "auto": {
      const { text, edits } = spellName(file, "enum.auto", owner);
      return { text: `${text}()`, edits };
    }
    case "string":
      return { text: printString(value.text, style.string), edits: [] };
    case "integer":
      return { text: printInteger(value.value, style.integer), edits: [] };
    case "marked": {
      if (!isPlainName(value.member)) return { text: printInteger(value.value, style.integer), edits: [] };
      const marker = declared?.name ?? markerInBody(file, model, owner, value.marker);
      return { text: `${value.member} | ${marker ?? printBit(model, value.marker.bit)}`, edits: [] };
    }
  }
}

/** In the enum's base if it uses one, and never as a shift, which would need parentheses to be read at a glance. */
export function printBit(model: EnumModel, bit: bigint): string {
  const like = styleOf(model).integer;
  const printed = printInteger(bit, /^0[xob]\w+$/i.test(like) ? like : bit > 8n ? "0x0" : "");
  return printed.includes(" ") ? `(${printed})` : printed;
}

/** The marker's name, where every member can see it. A class body does not see what it inherits. */
function markerInBody(
  file: PythonFile,
  model: EnumModel,
  owner: Statement,
  { name }: Marker,
): string | undefined {
  if (name === undefined) return undefined;
  const attribute = model.attributes.get(name);
  if (!attribute?.inherited) {
    const span = (model.memberByName.get(name) ?? attribute?.place)?.span;
    const first =
      model.members.find((member) => member.name.startsWith(`${name.slice(1)}_`)) ?? model.members.at(-1);
    return span && first && span.start <= first.span.start ? name : undefined;
  }
  const base = model.bases
    .map(({ span }) => textOf(model.text, span))
    .find((text) => {
      const expression = file.parser.expression(text, owner.start);
      const subject = expression && file.newest.subjectOf(expression, owner);
      return subject?.kind === "enum" && subject.model.attributes.has(name);
    });
  return base && `${base}.${name}`;
}
