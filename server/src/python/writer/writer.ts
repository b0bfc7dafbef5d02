import type { Change, ClassWriter, Writer } from "../../model/writer.js";
import { createPythonPairWriter } from "../pair-writer/pair-writer.js";
import type { PythonFile } from "../resolver.js";
import { backportStrEnum } from "./backport.js";
import { addStatement, moveBeforeMembers, moveBelowClass } from "./body.js";
import { remove, setValue } from "./entries.js";
import { decorate, removeDecorator, removeKeyword, setBases } from "./header.js";
import { classOf } from "./layout.js";
import { rename } from "./rename.js";
import { suppressFile, suppressLine } from "./suppress.js";
import { toClass } from "./to-class.js";
import { assignAnnotation, oneItemTuple, replaceSuperNew, setNames, wrap } from "./values.js";

export function createPythonWriter(file: PythonFile): Writer {
  return {
    pairs: createPythonPairWriter(file),
    classes: createClassWriter(file),
    setValue: (model, entry, value) => setValue(file, model, entry, value),
    rename: (model, entry, name) => rename(file, model, entry, name),
    remove: (model, entry) => remove(file.outline, model, entry),
    suppressLine: (rule, offset) => suppressLine(file.outline, rule, offset),
    suppressFile: (rule) => suppressFile(file.outline, rule),
  };
}

function createClassWriter(file: PythonFile): ClassWriter {
  let backport: { change: Change | undefined } | undefined;
  return {
    wrap: (model, entry, wrapper) => wrap(file, model, entry, wrapper),
    assignAnnotation: (entry) => assignAnnotation(file, entry),
    oneItemTuple: (entry) => oneItemTuple(file, entry),
    setNames: (entry, names) => setNames(file, entry, names),
    replaceSuperNew: (near) => replaceSuperNew(file, near),
    moveBeforeMembers: (model, entry) => moveBeforeMembers(file.outline, model, entry),
    moveBelowClass: (model, entry) => moveBelowClass(file.outline, model, entry),
    addStatement: (model, lines, after) => addStatement(file.outline, model, lines, after),
    setBases: (model, bases) => setBases(file, model, bases),
    removeKeyword: (offset, keyword) => removeKeyword(file, offset, keyword),
    addDecorator: (model, name) => decorate(file, classOf(file.outline, model), name),
    removeDecorator: (decorator) => removeDecorator(file, decorator),
    toClass: (model) => toClass(file, model),
    backportStrEnum: () => (backport ??= { change: backportStrEnum(file) }).change,
  };
}
