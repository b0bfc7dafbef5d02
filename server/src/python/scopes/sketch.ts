import type { ModuleTarget } from "../modules/finder.js";
import type { SourceModule } from "../modules/source-module.js";
import { StarIndex } from "../modules/star-index.js";
import { dottedNamesIn, firstNamesIn } from "../modules/words.js";
import { importsIn, type WrittenImport } from "../modules/written-imports.js";
import { endOfWord, isWordCharacter, normalizeName, skipBlanks } from "../syntax/characters.js";
import { skipTrivia } from "../syntax/tokens.js";
import { WordSearch } from "../syntax/word-search.js";
import { leadOfModule } from "./imported-leads.js";
import { either, isEnumLead, leadOfAttribute, LeadTable, type Lead } from "./lead.js";

/** An import, or the offset of a class's header or of an assigned value. */
type Binding =
  | { readonly kind: "import"; readonly module: Lead; readonly attribute: string | undefined }
  | { readonly kind: "class" | "value"; readonly offset: number };

interface Star {
  readonly target: ModuleTarget;
  readonly module: Lead;
}

/** From the name of a class on: its bases, if it has any. */
const BASES = /[\s\\]*[([](?:#.*|[^#:]|:(?<!\)\s*:)){0,4000}/y;
/** Before an `=`: the targets that start its statement, and the one target of an annotation. */
const TARGETS = [
  /(?<=(?:^|[;:])([\w\x80-\uffff.,= \t\f]{1,400}))=/my,
  /(?<=(?:^|[;:])[ \t\f]*([\w\x80-\uffff]+)[ \t]*:(?:[^=\r\n]{1,400}?|[^=\r\n]*[[(]\s[^=]{1,400}?[\])] ?))=/my,
];
const VALUE = /([\w.\x80-\uffff]+)\s*(\(?)/y;
const OPEN_PARENTHESIS = 40;

/**
 * The names in a text that may lead anywhere, found without cutting it into statements. It knows neither scopes nor
 * strings, which only adds leads. It knows no factory, so it is all there is to know only of a text without any.
 */
export class Sketch extends LeadTable {
  /** Those that may lead to an enum. */
  readonly imports: WrittenImport[] = [];
  private readonly stars: Star[] = [];
  private starIndex: StarIndex<Star> | undefined;
  private readonly bindings: WordSearch<Binding[]>;
  private isComplete = false;
  private starred: readonly string[] | undefined;

  constructor(private readonly source: SourceModule) {
    super();
    this.bindings = new WordSearch(source.text);
    this.addImports();
  }

  get names(): WordSearch<Binding[]> {
    // Every enum comes from an import in the end, be it only that of `Enum`.
    if (!this.isComplete && this.imports.length > 0) {
      this.isComplete = true;
      this.addClasses();
      this.addValues();
    }
    return this.bindings;
  }

  /** The words of the text that lead somewhere through a `from module import *`. */
  get starredNames(): readonly string[] {
    return (this.starred ??=
      this.stars.length === 0 ? [] : firstNamesIn(this.source.text).filter((name) => this.leadOfStars(name)));
  }

  protected mayBind(name: string): boolean {
    return this.stars.length > 0 || this.names.get(name) !== undefined;
  }

  protected follow(name: string): Lead {
    let lead = this.leadOfStars(name);
    for (const binding of this.names.get(name) ?? []) lead = either(lead, this.leadOfBinding(binding));
    return lead;
  }

  private leadOfStars(name: string): Lead {
    let lead: Lead;
    if (this.stars.length === 0) return lead;
    this.starIndex ??= new StarIndex(this.source, this.stars, ({ target }) => target);
    for (const { module } of this.starIndex.candidatesFor(name))
      lead = either(lead, leadOfAttribute(module, name));
    return lead;
  }

  private leadOfBinding(binding: Binding): Lead {
    const { text } = this.source;
    if (binding.kind === "import")
      return binding.attribute === undefined
        ? binding.module
        : leadOfAttribute(binding.module, binding.attribute);
    if (binding.kind === "class") {
      BASES.lastIndex = binding.offset;
      const bases = dottedNamesIn(BASES.exec(text)?.[0] ?? "").map((name) => this.leadOfDotted(name));
      return bases.some(isEnumLead) ? "enum" : bases.reduce(either, this);
    }
    VALUE.lastIndex = binding.offset;
    const [, name = "", call] = VALUE.exec(text) ?? [];
    const lead = this.leadOfDotted(normalizeName(name));
    return call ? (isEnumLead(lead) ? "enum" : undefined) : lead;
  }

  private leadOfDotted(name: string): Lead {
    return name.split(".").reduce(leadOfAttribute, this);
  }

  private add(name: string, binding: Binding): void {
    const bindings = this.bindings.get(name);
    if (bindings) bindings.push(binding);
    else this.bindings.set(name, [binding]);
  }

  private addImports(): void {
    const { source } = this;
    let previous: WrittenImport | undefined;
    let module: Lead;
    for (const written of importsIn(source.text)) {
      if (written.module !== previous?.module || written.level !== previous.level)
        module = leadOfModule(source.project.find(source, written.level, written.module), source);
      previous = written;
      if (!module) continue;
      this.imports.push(written);
      if (written.local === "*")
        this.stars.push({ module, target: source.project.find(source, written.level, written.module) });
      else this.add(written.local, { kind: "import", module, attribute: written.attribute });
    }
  }

  private addClasses(): void {
    const { text } = this.source;
    for (let at = text.indexOf("class"); at >= 0; at = text.indexOf("class", at + 5)) {
      const start = skipBlanks(text, at + 5);
      if (start === at + 5 || isWordCharacter(text.charCodeAt(at - 1))) continue;
      const offset = endOfWord(text, start);
      if (!"([:".includes(text.charAt(skipBlanks(text, offset)))) continue;
      this.add(normalizeName(text.slice(start, offset)), { kind: "class", offset });
    }
  }

  /** Only a value that starts with one of the names can lead anywhere. */
  private addValues(): void {
    const { text } = this.source;
    for (let equals = text.indexOf("="); equals >= 0; equals = text.indexOf("=", equals + 1)) {
      let offset = skipBlanks(text, equals + 1);
      if (text.charCodeAt(offset) === OPEN_PARENTHESIS) offset = skipTrivia(text, offset + 1, text.length);
      const end = endOfWord(text, offset);
      if (end === offset || (this.stars.length === 0 && !this.bindings.meaningAt(offset, end))) continue;
      for (const pattern of TARGETS) {
        pattern.lastIndex = equals;
        for (const name of dottedNamesIn(pattern.exec(text)?.[1] ?? ""))
          if (!name.includes(".")) this.add(name, { kind: "value", offset });
      }
    }
  }
}
