import { partnerName } from "@enumlens/runtime/rules";
import type { EnumModel } from "../../model/enum-model.js";
import type { NewAccessor } from "../../model/pair-writer.js";
import type { PythonFile } from "../resolver.js";
import type { Statement } from "../syntax/ast.js";
import { styleOf } from "../writer/entries.js";
import { spellBuiltin } from "../writer/imports.js";
import { printString } from "../writer/literals.js";
import { printBit } from "./values.js";

const LONGEST_TEST = 64;

/** The lines of the property's function, which run on every version from 3.9 on. */
export function printAccessor(
  file: PythonFile,
  model: EnumModel,
  owner: Statement,
  accessor: NewAccessor,
): string[] {
  const { outline } = file;
  const { prefix, marker, unpaired } = accessor;
  const path = pathOf(owner);
  // A method cannot see the name of a class that is nested in another.
  const isNested = path.length > 1;
  const type = isNested ? "cls" : model.name;
  const own = (name: string) => (model.attributes.has(name) ? `self._${name}_` : `self.${name}`);
  const quoted = (text: string) => printString(text, styleOf(model).string);
  const isDeferred = /^from\s+__future__\s+import\b.*\bannotations\b/m.test(outline.text);

  const lines = [
    `def ${prefix}(self) -> ${isDeferred ? path.join(".") : quoted(path.join("."))}:`,
    ...(isNested
      ? [`\tcls = ${spellBuiltin(file, "type", owner).text === "type" ? "type(self)" : "self.__class__"}`]
      : []),
    ...printGuard(unpaired.map((name) => `${type}.${name}`)),
  ];
  if (marker) {
    const held = model.memberByName.has(marker.name ?? "") ? "._value_" : "";
    const bit = marker.name === undefined ? printBit(model, marker.bit) : `${type}.${marker.name}${held}`;
    return [...lines, `\treturn ${type}(${own("value")} ^ ${bit})`];
  }
  const lead = quoted(partnerName(prefix, ""));
  return [
    ...lines,
    `\tif ${own("name")}.startswith(${lead}):`,
    `\t\treturn ${type}[${own("name")}.removeprefix(${lead})]`,
    `\treturn ${type}[${lead} + ${own("name")}]`,
  ];
}

/** Naming the unpaired members lets a member that is added later be reported as lacking its partner. */
function printGuard(members: readonly string[]): string[] {
  if (members.length === 0) return [];
  const listed = members.join(", ");
  if (members.length === 1) return [`\tif self is ${listed}:`, "\t\treturn self"];
  if (listed.length <= LONGEST_TEST) return [`\tif self in (${listed}):`, "\t\treturn self"];
  return ["\tif self in (", ...members.map((member) => `\t\t${member},`), "\t):", "\t\treturn self"];
}

/** The names of the class and of the classes that it is nested in. */
function pathOf(statement: Statement | undefined): string[] {
  if (!statement || statement.keyword === "def") return [];
  const outer = pathOf(statement.parent);
  return statement.keyword === "class" && statement.name ? [...outer, statement.name] : outer;
}
