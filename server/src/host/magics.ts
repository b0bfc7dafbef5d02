import { BINDING_MAGIC } from "../model/names.js";

/** Cell magics that run their body as Python, in the notebook's own namespace. */
const PYTHON_CELL_MAGIC = /^%%(time|capture|prun|debug)\b/;

/** `%magic`, `!shell`, `?help` and `help?`, or an assignment from one of the first two. */
const ESCAPE =
  /([ \t\f]*(?:[\p{ID_Continue}.,()[\] \t]+=[ \t]*(?=[%!]))?)((?:[%!?]|[\w.*]+\?\??[ \t]*$)(?:\\\r?\n|.)*)/muy;

/** Commands that IPython runs without their `%`, when an argument follows that cannot continue an expression. */
const AUTOMAGIC =
  /([ \t\f]*)((?:pip|conda|cd|ls|cat|mkdir|run|env|load_ext|matplotlib)[ \t]+(?!(?:if|in|is|not|and|or)\b)[\w~"'].*)/y;

/** A magic that runs the rest of its line as it stands, if that is a simple statement. */
const RUNS_ITS_LINE =
  /^%(?:time|prun|debug)[ \t]+(?=[\p{ID_Start}_([])(?!(?:for|while|if|with|async|def|class)\b)(?!.*\\$)/mu;

/** The other magics of IPython that bind names in the notebook. */
const BINDS_NAMES =
  /^(?:%?run|%(?:time|prun|debug|pylab|edit|rerun)|%store[ \t]+-r|%%capture(?:[ \t]+--[\w-]+)*[ \t]+\w+|%%\w+[ \t](?:.*[ \t])?--(?:out|err|proc))\b/;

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

const standIn = (name: string, text: string): string => name + blank(text.slice(name.length));

/** The Python line that starts at `start`, with its continuation lines. */
function logicalLine(cell: string, start: number): string {
  let depth = 0;
  for (let token = matchAt(TOKEN, cell, start); token; token = TOKEN.exec(cell)) {
    const [text] = token;
    // A string that is still being typed must not swallow the cells after it.
    if (token.groups?.open !== undefined) return cell.slice(start, token.index) + standIn("_", text);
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

/** A magic that is a statement of its own. */
function maskStatement(magic: string): string {
  const prefix = RUNS_ITS_LINE.exec(magic)?.[0];
  const code = magic.slice(prefix?.length);
  // A bracket that is left open would reach into the next line.
  if (prefix && logicalLine(`${code}\n\n`, 0) === `${code}\n`) return standIn("_;", prefix) + code;
  return standIn(BINDS_NAMES.test(magic) ? BINDING_MAGIC : "_", magic);
}

/** A cell as plain Python of the same length and lines: what only IPython understands becomes an unknown value. */
export function maskMagics(cell: string): string {
  if (startOfPython(cell) > cell.length) {
    const start = cell.indexOf("%%");
    const magic = cell.slice(start);
    return cell.slice(0, start) + (BINDS_NAMES.test(magic) ? standIn(BINDING_MAGIC, magic) : blank(magic));
  }
  let masked = "";
  while (masked.length < cell.length) {
    const magic = matchAt(ESCAPE, cell, masked.length) ?? matchAt(AUTOMAGIC, cell, masked.length);
    const [, kept = "", command = ""] = magic ?? [];
    if (!magic) masked += logicalLine(cell, masked.length);
    else masked += kept + (kept.includes("=") ? standIn("_", command) : maskStatement(command));
  }
  return masked;
}
