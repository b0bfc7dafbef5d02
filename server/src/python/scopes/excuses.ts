import { memoize } from "../../model/attachment.js";
import type { RunningModule } from "../modules/running-module.js";
import type { SourceModule } from "../modules/source-module.js";
import type { Statement } from "../syntax/ast.js";
import { isDeadCode } from "./dead-code.js";
import { expectationsOf } from "./expected-exceptions.js";
import { chanceOfReaching } from "./reachability.js";
import { mayNotRunOnVersion } from "./version-guards.js";

const hasTemplateTags = memoize((block: readonly Statement[], { text }: SourceModule) =>
  block.some(({ start }) => text.startsWith("{%", start)),
);

/** Whether the code around a statement expects an exception (any, if none is named), or may never run on this version. */
export function isExcused(at: Statement, exception: string | undefined, module: RunningModule): boolean {
  const { source } = module;
  if (source.isStub || expectationsOf(source).cover(at, exception)) return true;
  // Of the lines between Jinja's tags, only some end up in the program.
  if (hasTemplateTags(at.body, source)) return true;
  return chanceOfReaching(at, module) === "never" || isDeadCode(at, module) || mayNotRunOnVersion(at, module);
}
