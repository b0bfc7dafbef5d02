import type { PairWriter } from "../../model/pair-writer.js";
import type { PythonFile } from "../resolver.js";
import { isAvailable } from "../writer/imports.js";
import { classOf } from "../writer/layout.js";
import { isPlainName } from "../writer/literals.js";
import { addToCall } from "./add-to-call.js";
import { addToClass } from "./add-to-class.js";
import { printValue } from "./values.js";

export function createPythonPairWriter(file: PythonFile): PairWriter {
  const valueText: PairWriter["valueText"] = (model, value) => {
    const owner = classOf(file.outline, model);
    const printed = owner && printValue(file, model, owner, value, undefined);
    return printed?.edits.length === 0 ? printed.text : undefined;
  };
  return {
    declaresMarkers: isAvailable(file, "enum.nonmember"),
    add: (model, addition) =>
      model.form === "functional" ? addToCall(model, addition) : addToClass(file, model, addition),
    valueText,
    memberText(model, name, value) {
      const text = isPlainName(name) ? valueText(model, value) : undefined;
      return text && `${name} = ${text}`;
    },
  };
}
