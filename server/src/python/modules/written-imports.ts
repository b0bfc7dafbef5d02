import { isWordCharacter, normalizeName } from "../syntax/characters.js";

/** One name of an import statement. */
export interface WrittenImport {
  /** The name that it binds, or `*`. */
  readonly local: string;
  /** The number of leading dots. */
  readonly level: number;
  readonly module: string;
  /** The module that it runs, which is `a.b` where `import a.b` binds `a`. */
  readonly loaded: string;
  /** What `from` takes out of the module. */
  readonly attribute: string | undefined;
}

/** From the word `import` on: what stands between a `from` and it, and the names after it. */
const IMPORT =
  /(?<=(?:^|[;:])[ \t\f]*(?:lazy(?:[ \t\f]|\\\r?\n?)+)?(?:from((?:[ \t\f.\w\x80-\uffff]|\\\r?\n?)*))?)import\b((?:\((?:#.*$|[^()#])*\)|\\\r?\n?|[^\r\n;#(\\])*)/my;
const ITEM =
  /#.*|([\w\x80-\uffff*]+(?:[\s\\]*\.[\s\\]*[\w\x80-\uffff]+)*)(?:[\s\\]+as[\s\\]+([\w\x80-\uffff]+))?/g;
const SPACING = /[\s\\]+/g;

/** The imports of a text, and the lines of its strings that look like one. Nothing is parsed, or even cut up. */
export function importsIn(text: string): WrittenImport[] {
  const imports: WrittenImport[] = [];
  for (let at = text.indexOf("import"); at >= 0; at = text.indexOf("import", at + 1)) {
    IMPORT.lastIndex = at;
    const match = isWordCharacter(text.charCodeAt(at - 1)) ? null : IMPORT.exec(text);
    if (!match) continue;
    const source = match[1] === undefined ? undefined : compact(match[1]);
    let level = 0;
    while (source?.charAt(level) === ".") level++;
    const module = source?.slice(level);
    ITEM.lastIndex = 0;
    for (let item; (item = ITEM.exec(match[2] ?? ""));) {
      if (item[1] === undefined) continue;
      const [name, alias] = [compact(item[1]), item[2] && normalizeName(item[2])];
      if (module !== undefined)
        imports.push({ local: alias ?? name, level, module, loaded: module, attribute: name });
      else {
        const local = alias ?? name.split(".", 1)[0] ?? "";
        imports.push({ local, level, module: alias ? name : local, loaded: name, attribute: undefined });
      }
    }
  }
  return imports;
}

const compact = (written: string): string => normalizeName(written.replace(SPACING, ""));
