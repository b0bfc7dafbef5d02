import type { Navigator } from "../../model/cursor.js";
import type { PythonFile } from "../resolver.js";
import { isPlainName } from "../writer/literals.js";
import { completionAt } from "./completion-site.js";
import { documentationOf } from "./documentation.js";
import { matchAt } from "./match.js";
import { mentionsOf } from "./mentions.js";
import { referenceAt } from "./reference.js";
import { enumsAround, enumsNear } from "./scope.js";

export function createPythonNavigator(file: PythonFile): Navigator {
  return {
    enumsAround: (offset) => enumsAround(file, offset),
    enumsNear: (span) => enumsNear(file, span),
    referenceAt: (offset) => referenceAt(file, offset),
    completionAt: (offset) => completionAt(file, offset),
    documentationOf,
    matchAt: (offset) => matchAt(file, offset),
    mentionsOf: (name) => mentionsOf(file, name),
    isIdentifier: isPlainName,
  };
}
