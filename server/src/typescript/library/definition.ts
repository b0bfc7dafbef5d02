import type { Violation, ViolationOf } from "@enumlens/runtime/rules";
import type TS from "typescript";
import type { Entry, Fault } from "../../model/enum-model.js";
import type { Span } from "../../model/source.js";
import type { ParsedFile } from "../parsed-file.js";
import type { Data } from "./data.js";
import type { Expressions } from "./expressions.js";

/** One call of the library, with what reads its arguments and collects its faults. */
export class Definition {
  readonly file: ParsedFile;
  private readonly excused: boolean;

  constructor(
    readonly call: TS.CallExpression,
    readonly expressions: Expressions,
    readonly data: Data,
    private readonly faults: Fault[],
  ) {
    this.file = expressions.file;
    this.excused = expectsError(this.file, call);
  }

  fault(
    violation: Violation,
    span: Span,
    more: { entry?: Entry; related?: Span; silent?: boolean } = {},
  ): void {
    // Half a string or name would be refused for what it is not yet.
    if (this.file.hasError(span.start, span.end)) return;
    const related = more.related && { path: this.file.source.path, span: more.related };
    this.faults.push({ ...more, violation, span, related, excused: this.excused });
  }

  refuse(part: ViolationOf<"refused">["part"], name: string, detail: string, at: TS.Node): void {
    this.fault({ kind: "refused", part, name, detail }, this.file.nameSpanOf(at));
  }

  /** Refuses an argument that has no name of its own. */
  refuseText(part: ViolationOf<"refused">["part"], detail: string, at: TS.Node): void {
    this.fault({ kind: "refused", part, name: at.getText(this.file.tree), detail }, this.file.spanOf(at));
  }
}

/** Inside `try`, `assert.throws(() => …)` or `expect(() => …).toThrow()`. */
function expectsError({ ts, tree }: ParsedFile, call: TS.Node): boolean {
  const expects = (node: TS.Node): boolean => {
    const { parent } = node;
    if (ts.isSourceFile(node)) return false;
    if (ts.isTryStatement(parent)) return parent.tryBlock === node && parent.catchClause !== undefined;
    if (!ts.isFunctionLike(node) || !ts.isCallExpression(parent)) return false;
    let chain: TS.Node = parent;
    while (ts.isPropertyAccessExpression(chain.parent)) chain = chain.parent;
    const words = parent.expression.getText(tree) + tree.text.slice(parent.end, chain.end);
    return /throw|reject/i.test(words) && !/not/i.test(words);
  };
  return ts.findAncestor(call, expects) !== undefined;
}
