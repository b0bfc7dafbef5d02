import { hookNames, type PythonVersion } from "@enumlens/runtime/rules";
import type { Template } from "../../model/cursor.js";
import type { EnumModel } from "../../model/enum-model.js";

/** The hooks that are legal at the offset on every targeted version, and that the body lacks. */
export function hookTemplates(
  model: EnumModel,
  versions: readonly PythonVersion[],
  offset: number,
): Template[] {
  const followsAuto = model.members.some(({ spelling, span }) => spelling === "auto" && span.start < offset);
  // A static method cannot be called from the class body before 3.10.
  const decorator = versions.every((version) => version >= 10) ? "@staticmethod\n" : "";
  const order = model.members.filter(({ canonical }) => canonical).map(({ name }) => name);
  const templates: (Template | false)[] = [
    {
      label: "_missing_",
      detail: "Find a member for a value that has none",
      snippet: "@classmethod\ndef _missing_(cls, value):\n\t${1:return None}",
    },
    !followsAuto && {
      label: "_generate_next_value_",
      detail: "Decide what auto() gives",
      snippet: `${decorator}def _generate_next_value_(name, start, count, last_values):\n\t\${1:return name}`,
    },
    { label: "_ignore_", detail: "Names that do not become members", snippet: '_ignore_ = ["$1"]' },
    {
      label: "_order_",
      detail: "Check the order of the members",
      snippet: `_order_ = "\${1:${order.join(" ")}}"`,
    },
    model.isFlag && {
      label: "_numeric_repr_",
      detail: "How repr() shows bits that have no name",
      snippet: "_numeric_repr_ = ${1:hex}",
    },
  ];
  return templates
    .filter((template) => template !== false)
    .filter(({ label }) => versions.every((version) => hookNames(version).includes(label)))
    .filter(({ label }) => !model.entries.some(({ name }) => name === label));
}
