import type { PyValue } from "../data/value.js";
import type { ClassHeader } from "../evaluate/classes.js";
import type { Frame } from "../evaluate/frame.js";
import { runClassBody } from "../evaluate/statements.js";
import type { Statement } from "../syntax/ast.js";
import { finishEnum, prepareEnum } from "./creation-steps.js";

/** Runs the class statement of an enum. */
export function buildEnumClass(header: ClassHeader, statement: Statement, frame: Frame): PyValue {
  const { evaluation, module } = frame;
  const namespace = prepareEnum(header, { module, statement }, evaluation);
  const body = frame.enter("class", evaluation, namespace, header.name);
  namespace.frame = body;
  namespace.isBodyRunning = true;
  runClassBody(statement.body, body);
  namespace.isBodyRunning = false;
  return finishEnum(namespace);
}
