import { checkAvailable } from "@enumlens/runtime/rules";
import { createAttachment } from "../../model/attachment.js";
import { indentationAt, insertAt, lineBreakOf, lineEnd, skipBlanks, startsLine } from "../../model/lines.js";
import type { TextEdit } from "../../model/source.js";
import type { PythonFile } from "../resolver.js";
import { parameterNamed } from "../scopes/annotations.js";
import type { ImportedName, Outline, Statement } from "../syntax/ast.js";
import { insertLineBefore, startOf } from "./layout.js";

/** How to write a library name at some place, and the edits that import it. */
export interface Spelled {
  readonly text: string;
  readonly edits: readonly TextEdit[];
}

function split(qualified: string): [module: string, name: string] {
  const dot = qualified.lastIndexOf(".");
  return [qualified.slice(0, dot), qualified.slice(dot + 1)];
}

/** Whether every targeted version has this library name. */
export function isAvailable(file: PythonFile, qualified: string): boolean {
  const [module, name] = split(qualified);
  return module !== "enum" || file.settings.pythonVersions.every((version) => !checkAvailable(name, version));
}

/**
 * Spells a name such as `enum.auto` for use in or at a statement, in the way that the file already imports it or
 * its module. Equal requests give equal edits, which count once when they are applied together.
 */
export function spellName(file: PythonFile, qualified: string, at: Statement): Spelled {
  const [module, name] = split(qualified);
  const { outline } = file;
  const resolves = (text: string) => {
    const expression = file.parser.expression(text, at.start);
    return expression !== undefined && file.newest.qualifiedName(expression, at) === qualified;
  };
  const imports = importsAbove(outline, at).map(({ syntax }) => syntax);
  const lists = imports.flatMap((syntax) =>
    syntax.kind === "from" && syntax.level === 0 && syntax.module === module && syntax.names !== "*"
      ? [syntax.names]
      : [],
  );
  const modules = imports.flatMap((syntax) => (syntax.kind === "import" ? syntax.names : []));
  const localNames = (names: readonly ImportedName[], wanted: string) =>
    names
      .filter((imported) => imported.name.name === wanted)
      .map((imported) => imported.alias?.name ?? wanted);

  const candidates = [
    name,
    ...localNames(lists.flat(), name),
    ...localNames(modules, module).map((local) => `${local}.${name}`),
  ];
  const existing = candidates.find(resolves);
  if (existing !== undefined) return { text: existing, edits: [] };

  const addImport = (line: string) => [insertLineBefore(outline.text, firstImportPlace(outline), line)];
  if (isFree(outline, name, at)) {
    const [list] = lists;
    return {
      text: name,
      edits: list ? addToList(outline, list, name) : addImport(`from ${module} import ${name}`),
    };
  }
  let local = module;
  // A class body would mangle a name with two leading underscores.
  for (let count = 1; !isFree(outline, local, at); count++) local = `_${module}${count > 1 ? count : ""}`;
  return {
    text: `${local}.${name}`,
    edits: addImport(local === module ? `import ${module}` : `import ${module} as ${local}`),
  };
}

/** Spells a built-in name, which needs an import only where a scope around the class binds it. */
export function spellBuiltin(file: PythonFile, name: string, owner: Statement): Spelled {
  const scopes = [...ancestorsOf(owner).filter(({ keyword }) => keyword === "def"), undefined];
  const isHidden = scopes.some(
    (scope) =>
      file.module.bindingsOf(scope).bindersOf(name).length > 0 || (scope && parameterNamed(name, scope)),
  );
  return isHidden ? spellName(file, `builtins.${name}`, owner) : { text: name, edits: [] };
}

interface Index {
  readonly imports: readonly Statement[];
  /** For each word, the functions that mention it; undefined stands for all code outside functions. */
  readonly mentions: Map<string, Set<Statement | undefined>>;
}

const indexes = createAttachment<Outline, Index>();

function indexOf(outline: Outline): Index {
  const index = indexes.get(outline) ?? {
    imports: outline.statements.filter(({ keyword }) => keyword === "import" || keyword === "from"),
    mentions: new Map(),
  };
  indexes.set(outline, index);
  return index;
}

function ancestorsOf(statement: Statement): Statement[] {
  return statement.parent ? [statement.parent, ...ancestorsOf(statement.parent)] : [];
}

/** The imports that have certainly run when the statement does. */
function importsAbove(outline: Outline, at: Statement): Statement[] {
  const around = ancestorsOf(at);
  return indexOf(outline).imports.filter(
    ({ start, parent }) =>
      start < at.start && (!parent || (parent.keyword !== "class" && around.includes(parent))),
  );
}

/** Whether importing this word can neither hide another name nor be hidden at the statement. */
function isFree(outline: Outline, word: string, at: Statement): boolean {
  const { mentions } = indexOf(outline);
  const scopes = mentions.get(word) ?? new Set();
  if (!mentions.has(word)) {
    mentions.set(word, scopes);
    for (const { index } of outline.text.matchAll(new RegExp(`(?<![\\w.]|from +)${word}\\b`, "g"))) {
      const statement = outline.statementAt(index);
      if (!statement || statement.keyword === "string") continue;
      const isParameter = statement.keyword === "def" && statement.name !== word;
      scopes.add(isParameter ? statement : ancestorsOf(statement).find(({ keyword }) => keyword === "def"));
    }
  }
  return !scopes.has(undefined) && !ancestorsOf(at).some((scope) => scopes.has(scope));
}

/** Below the docstring and `__future__` imports, which must come first. */
function firstImportPlace({ text, body }: Outline): number {
  const first = body.find(
    ({ keyword, start }, index) =>
      !(index === 0 && keyword === "string") &&
      !/^from\s+__future__\b/.test(text.slice(start, start + 40)) &&
      startsLine(text, start),
  );
  return first ? startOf(first) : 0;
}

/** As isort orders names: constants, then classes, then the rest. */
const sortKey = (name: string): string =>
  `${name === name.toUpperCase() ? 0 : /^[A-Z]/.test(name) ? 1 : 2}${name.toLowerCase()}`;

function addToList(outline: Outline, names: readonly ImportedName[], name: string): TextEdit[] {
  const { text } = outline;
  const next = names.find((other) => sortKey(other.name.name) > sortKey(name));
  const neighbour = next ?? names.at(-1);
  if (!neighbour) return [];
  const comma = skipBlanks(text, neighbour.end);
  const rest = { start: skipBlanks(text, comma + 1), end: lineEnd(text, comma) };
  const hasOwnLine =
    startsLine(text, neighbour.start) &&
    text[comma] === "," &&
    (rest.start === rest.end || text[rest.start] === "#");
  if (!hasOwnLine) return [next ? insertAt(next.start, `${name}, `) : insertAt(neighbour.end, `, ${name}`)];
  if (next) return [insertLineBefore(text, next.start, `${name},`)];
  return [insertAt(rest.end, `${lineBreakOf(text)}${indentationAt(text, neighbour.start)}${name},`)];
}
