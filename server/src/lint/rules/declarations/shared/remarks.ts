import type { Entry, EnumModel } from "../../../../model/enum-model.js";

/** Far enough for any comment, and short enough to stay linear on an enum that is written on one line. */
const REACH = 400;

const COMMENTS_ABOVE = /(?:(?:^|[\r\n])[ \t]*(?:#|\/\/|\/\*|\*)[^\r\n]*\r?)+\n?[ \t]*$/;
const REMARKS_AFTER = /^[ \t,;]*(?:(?:#|\/\/|\/\*)[^\r\n]*)?(?:\s*("""|''')[^]*?(?:\1|$))?/;

/** What the author wrote about an entry: the comment lines above it, the comment after it and its docstring. */
export function remarksOn({ text }: EnumModel, { source }: Entry): string {
  if (!source) return "";
  const { start, end } = source.statement;
  const above = COMMENTS_ABOVE.exec(text.slice(Math.max(0, start - REACH), start))?.[0] ?? "";
  const after = REMARKS_AFTER.exec(text.slice(end, end + REACH))?.[0] ?? "";
  return `${above}\n${after}`.replace(/enumlens\s*:\s*ignore[^\r\n]*/g, "");
}

const LAST_HEADING = /^[^]*[\r\n][ \t]*((?:#|\/\/)[^\r\n]*)/;

/** The nearest comment line above an entry in its enum, if it introduces a list, as `# Old names:` does. */
export function headingOf({ text, span }: EnumModel, { source }: Entry): string {
  const start = source?.statement.start ?? span.start;
  const comment = LAST_HEADING.exec(text.slice(Math.max(span.start, start - REACH), start))?.[1] ?? "";
  return /:\s*$|\b(?:aliases|synonyms)\b/i.test(comment) ? comment : "";
}
