import { insertAt } from "../../model/lines.js";
import type { NewAccessor } from "../../model/pair-writer.js";
import type { Change } from "../../model/writer.js";
import { accessorName, camelCase } from "../native/accessors.js";
import type { NativeEnum } from "../native/models.js";
import { hasModifier } from "../scopes.js";
import { indented, layOut, pastRemark } from "./layout.js";
import { isVariableName, type Printer } from "./printer.js";
import { printSwitch } from "./switch-cases.js";

/** Writes the function that leads to a native member's partner, below the enum. */
export function addAccessorFunction(
  printer: Printer,
  { model, declarations }: NativeEnum,
  accessor: NewAccessor,
): Change | undefined {
  const { ts, scopes, tree } = printer.enums.file;
  const last = declarations.at(-1) ?? declarations[0];
  const name = accessorName(accessor.prefix, model.name);
  if (!isVariableName(name) || scopes.lookup(name, last.parent)) return undefined;
  return () => {
    const parameter =
      [camelCase(model.name), "member"].find((each) => isVariableName(each) && each !== model.name) ??
      "value";
    const bit = model.isFlag && accessor.marker && printer.bit(model, accessor.marker.bit);
    const keep = (member: string): string =>
      `if (${parameter} === ${printer.access(model.name, member)}) return ${parameter};`;
    // Flipping the bit serves combinations of flags too.
    const body = bit
      ? [...accessor.unpaired.map(keep), `return ${parameter} ^ ${bit};`]
      : printSwitch(printer, model, parameter, accessor);
    const keyword = hasModifier(ts, last, ts.ModifierFlags.Export) ? "export function" : "function";
    const lines = [
      "",
      "",
      `${keyword} ${name}(${parameter}: ${model.name}): ${model.name} {`,
      ...indented(body),
      "}",
    ];
    return [insertAt(pastRemark(model.text, last.end), layOut(model, lines, last.getStart(tree)))];
  };
}
