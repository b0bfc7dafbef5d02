import { memoize } from "../../model/attachment.js";
import type { Statement } from "../syntax/ast.js";

const LEAVES = /^(?:raise|return|continue|break)\b|(?:exit|skip\w*)\s*\(/i;

/** The `if` and `elif` clauses of a block that end by leaving it, so that the rest runs only if their tests fail. */
export const earlyExitsIn = memoize((block: readonly Statement[], text: string): readonly Statement[] =>
  block.filter(({ keyword, body }) => {
    const last = body.at(-1);
    return (
      (keyword === "if" || keyword === "elif") && last && LEAVES.test(text.slice(last.start, last.headerEnd))
    );
  }),
);
