/** Cell magics that run their body as Python, in the notebook's own namespace. */
const PYTHON_CELL_MAGIC = /^%%(time|capture|prun|debug)\b/;

/** `%magic`, `!shell`, `?help` and `help?`, or an assignment from one of the first two. */
const ESCAPE =
  /([ \t\f]*(?:[\p{ID_Continue}.,()[\] \t]+=[ \t]*(?=[%!]))?)((?:[%!?]|[\w.*]+\?\??[ \t]*$)(?:\\\r?\n|.)*)/muy;

/** Commands that IPython runs without their `%`, when an argument follows that cannot continue an expression. */
const AUTOMAGIC =
  /([ \t\f]*)((?:pip|conda|cd|ls|cat|mkdir|run|env|load_ext|matplotlib)[ \t]+(?!(?:if|in|is|not|and|or)\b)[\w~"'].*)/y;

/** The pieces of Python that decide where a logical line ends. An open triple quote runs to the end. */
const TOKEN =
  /#.*|("""|''')(?:\\[^]|[^\\])*?(?:\1|(?<open>\\?$))|"(?:\\\r\n|\\[^]|[^\\"\r\n])*"?|'(?:\\\r\n|\\[^]|[^\\'\r\n])*'?|\\\r?\n|[([{]|[)\]}]|\r\n?|\n/g;

function blank(text: string): string {
  return text.replace(/[^\r\n]/g, " ");
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** The Python line that starts at `start`, with its continuation lines. */
function logicalLine(cell: string, start: number): string {
  let depth = 0;
  for (let token = matchAt(TOKEN, cell, start); token; token = TOKEN.exec(cell)) {
    const [text] = token;
    // A string that is still being typed must not swallow the cells after it.
    if (token.groups?.open !== undefined) return `${cell.slice(start, token.index)}_${blank(text.slice(1))}`;
    if ("([{".includes(text)) depth++;
    else if (")]}".includes(text)) depth--;
    else if (depth <= 0 && /^[\r\n]/.test(text)) return cell.slice(start, TOKEN.lastIndex);
  }
  return cell.slice(start);
}

/** Where a cell's Python starts: past the line of its cell magic, or nowhere if that magic takes another language. */
export function startOfPython(cell: string): number {
  const magicLine = /^\s*(%%.*)/.exec(cell);
  if (!magicLine) return 0;
  return PYTHON_CELL_MAGIC.test(magicLine[1] ?? "") ? magicLine[0].length : Infinity;
}

/** A cell as plain Python of the same length and lines: what only IPython understands becomes an unknown value. */
export function maskMagics(cell: string): string {
  if (startOfPython(cell) > cell.length) return blank(cell);
  let masked = "";
  while (masked.length < cell.length) {
    const magic = matchAt(ESCAPE, cell, masked.length) ?? matchAt(AUTOMAGIC, cell, masked.length);
    const [, kept = "", command = ""] = magic ?? [];
    masked += magic ? `${kept}_${blank(command.slice(1))}` : logicalLine(cell, masked.length);
  }
  return masked;
}
