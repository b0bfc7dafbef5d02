import { encloses, type Span } from "../../model/source.js";
import type { Resolver } from "../resolver.js";
import type { Statement } from "../syntax/ast.js";

/** A statement that makes an enum which is written elsewhere, as in a decorator. Rules report where it is written. */
export interface Origin {
  readonly statement: Statement;
  readonly written: Span;
}

export function originsAmong(statements: readonly Statement[], resolver: Resolver): Origin[] {
  return statements.flatMap((statement) =>
    resolver
      .enumsOf([statement])
      .flatMap(({ span }) => (encloses(statement, span) ? [] : { statement, written: span })),
  );
}
