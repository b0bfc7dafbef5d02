import { overflowOf } from "@enumlens/runtime/rules";
import type TS from "typescript";
import type { EnumModel } from "../../model/enum-model.js";
import { insertAt } from "../../model/lines.js";
import type { NewAccessor } from "../../model/pair-writer.js";
import type { TextEdit } from "../../model/source.js";
import type { Change } from "../../model/writer.js";
import type { LibraryEnum } from "../library/model.js";
import type { ParsedFile } from "../parsed-file.js";
import { isJavaScript, RUNTIME_PACKAGE } from "../pre-check.js";
import { writtenName } from "../scopes.js";
import { insertAfter, itemAt } from "./items.js";
import { indented, layOut, withComma } from "./layout.js";
import type { Printer } from "./printer.js";
import { printSwitch } from "./switch-cases.js";

function printBody(printer: Printer, model: EnumModel, accessor: NewAccessor): string[] {
  const { marker, unpaired } = accessor;
  const isBig = model.members[0]?.value?.type === "bigint";
  const fitsOperators =
    isBig ||
    !overflowOf(model.members.reduce((bits, { value }) => bits | (value?.integer ?? 0n), marker?.bit ?? 0n));
  const bit = model.isFlag && marker && fitsOperators && printer.bit(model, marker.bit);
  if (!bit) {
    const otherwise = model.isFlag ? "throw new RangeError(`${this.repr()} has no partner`)" : undefined;
    return printSwitch(printer, model, "this.name", accessor, otherwise);
  }
  // Flipping the bit serves combinations of flags too.
  const keep = (name: string): string =>
    `if (this.name === ${printer.string(name)}) return this.enum.fromValue(this.value);`;
  return [...unpaired.map(keep), `return this.enum.fromValue(this.value ^ ${bit});`];
}

function addProperty(
  file: ParsedFile,
  model: EnumModel,
  object: TS.ObjectLiteralExpression,
  lines: readonly string[],
): TextEdit[] {
  const last = object.properties.at(-1);
  const close = { start: object.end - 1, end: object.end };
  if (!last)
    return [{ span: close, text: layOut(model, ["", ...indented(withComma(lines)), "}"], close.start) }];
  const item = itemAt(file, last, object.properties);
  return insertAfter(file, item, [layOut(model, lines, item.span.start)]);
}

/** Writes the getter that leads to a member's partner into the `methods` of a library enum. */
export function addAccessorGetter(
  printer: Printer,
  { model, call }: LibraryEnum,
  accessor: NewAccessor,
): Change | undefined {
  const { file } = printer.enums;
  const { ts } = file;
  const [, source, options] = call.arguments;
  if (!source || (options && !ts.isObjectLiteralExpression(options))) return undefined;
  const property = options?.properties.findLast(({ name }) => name && writtenName(ts, name) === "methods");
  const methods = property && ts.isPropertyAssignment(property) ? property.initializer : property;
  if (methods && !ts.isObjectLiteralExpression(methods)) return undefined;
  return () => {
    // Beside a hook or a static, the compiler cannot infer a getter's type.
    const hasFunctions = options?.properties.some(
      (each) =>
        each !== property &&
        (!ts.isPropertyAssignment(each) ||
          ts.isFunctionLike(each.initializer) ||
          ts.isObjectLiteralExpression(each.initializer)),
    );
    const type =
      hasFunctions && !isJavaScript(model.path)
        ? `: import(${printer.string(RUNTIME_PACKAGE)}).Member<${printer.string(model.name)}>`
        : "";
    const getter = [
      `get ${printer.key(accessor.prefix)}()${type} {`,
      ...indented(printBody(printer, model, accessor)),
      "}",
    ];
    if (methods) return addProperty(file, model, methods, getter);
    const entry = ["methods: {", ...indented(withComma(getter)), "}"];
    if (options) return addProperty(file, model, options, entry);
    return [insertAt(source.end, layOut(model, [", {", ...indented(withComma(entry)), "}"], source.end - 1))];
  };
}
