import { memoize } from "../../model/attachment.js";
import type { EnumModel } from "../../model/enum-model.js";
import { withinLimits } from "../../model/limits.js";
import { MemberFinder } from "../../model/member-finder.js";
import { startingIn, textOf } from "../../model/source.js";
import { homeOf } from "../models/python-enum.js";
import { cached, type SourceModule } from "../modules/source-module.js";
import type { Statement } from "../syntax/ast.js";
import { ownerOf, targetsOf } from "../syntax/walk.js";
import type { Patches } from "./patches.js";
import type { Suspects } from "./suspects.js";

const ADDS_MEMBERS =
  /\bextend_enum\b|\._add_(?:value_)?alias_\b|member_map_(?:["']\))?(?:\[.{1,200}?\]\s*=(?!=)|\.(?:update|setdefault))|patch\.dict\(.{1,200}member_map_/;
const SETS_ANY_NAME = /setattr_*\s*\(|__dict__|\bvars\(|patch\.multiple/;
/** Far from the enum, only a write to another object than `self` is a sign. */
const SETS_NAME_OF_OTHER =
  /(?:setattr|(?:type|object)\.__setattr__)\((?!\s*self,)|(?:(?<!\bself)\.__dict__|\bvars\((?!self\))[^\n]{1,200}\))(?:\[[^\n]{1,200}\]\s*=(?!=)|\.(?:update|setdefault))|patch\.multiple/;
/** The first argument of a call that sets, patches or tests for an attribute, and the attribute if it is written out. */
const ATTRIBUTE_CALL =
  /(setattr|__setattr__|hasattr|getattr|patch\.object)\(\s*([^,]{1,200}),\s*(?:["'](\w+)["']\s*[,)])?/g;
const NAME_TEST = /["'](\w+)["']\s+(?:not\s+)?in\s+(?:[\w.]+\.__members__|dir\(|vars\()/g;

/** What one file does to objects after they are built. */
class Changes {
  readonly addsMembers: boolean;
  readonly setsAnyName: boolean;
  readonly setsNameOfOther: boolean;
  /** The attributes that it sets or tests for by a written-out name. */
  private readonly quoted = new Set<string | undefined>();
  /** The words in the objects on which it sets a computed name. */
  readonly setDynamically = new Set<string>();
  private readonly assigned = new Map<string, boolean>();

  constructor(private readonly source: SourceModule) {
    const { text } = source;
    this.addsMembers = ADDS_MEMBERS.test(text);
    this.setsAnyName = SETS_ANY_NAME.test(text);
    this.setsNameOfOther = this.setsAnyName && SETS_NAME_OF_OTHER.test(text);
    for (const [, action = "", target = "", name] of text.matchAll(ATTRIBUTE_CALL)) {
      if (name !== undefined) this.quoted.add(name);
      else if (action.includes("set")) for (const word of target.split(/\W+/)) this.setDynamically.add(word);
    }
    for (const [, name] of text.matchAll(NAME_TEST)) this.quoted.add(name);
  }

  names(attribute: string): boolean {
    const { source } = this;
    if (this.quoted.has(attribute)) return true;
    // Most files lack the word, and need not be cut into statements.
    if (!source.hasWord(attribute) || !source.isWithinLimits) return false;
    return cached(this.assigned, attribute, () =>
      source.locateWord(attribute).some((statement) => this.assigns(statement, attribute)),
    );
  }

  private assigns(statement: Statement, attribute: string): boolean {
    const header = this.source.headerOf(statement);
    if (!header.includes(".") || (statement.keyword === "simple" && !header.includes("="))) return false;
    const syntax = withinLimits(() => statement.syntax) ?? { kind: "error" };
    if (syntax.kind === "augment") return false;
    // What a half-typed statement sets is unknown.
    if (syntax.kind === "error")
      return [...header.matchAll(/\.(\w+)\s*=(?!=)/g)].some(([, name]) => name === attribute);
    return targetsOf(syntax).some((target) => target.kind === "attribute" && target.name.name === attribute);
  }
}

const changesIn = memoize((source: SourceModule) => new Changes(source));

const speaksToCheckers = memoize(({ text, span }: EnumModel) =>
  /ClassVar|TYPE_CHECKING/.test(textOf(text, span)),
);

/** Whether the body tells type checkers of an attribute that it does not make itself. */
function promises(model: EnumModel, name: string): boolean {
  if (!speaksToCheckers(model)) return false;
  const home = homeOf(model);
  return startingIn(home.locateWord(name), model.span).some((statement) => {
    const { parent } = statement;
    if (ownerOf(statement)?.keyword !== "class") return false;
    return (
      /^\S+\s*:[^=]*\bClassVar\b[^=]*$/.test(home.headerOf(statement)) ||
      (parent?.keyword === "if" && /^if [\w.]*TYPE_CHECKING\b/.test(home.headerOf(parent)))
    );
  });
}

/** Whether an enum gets more than its declaration shows. */
export class LateChanges {
  private readonly finder = new MemberFinder();

  constructor(
    private readonly suspects: Suspects,
    private readonly patches: Patches,
  ) {}

  mayAddMembers(model: EnumModel): boolean {
    return this.patches.isMocked(model) || this.changesTo(model).some((changes) => changes.addsMembers);
  }

  mayAddAttribute(model: EnumModel, name: string): boolean {
    if (this.patches.setsHook(model) || this.patches.isMocked(model) || promises(model, name)) return true;
    const all = this.changesTo(model);
    if (
      all.some(
        (changes) => changes.addsMembers || changes.setDynamically.has(model.name) || changes.names(name),
      )
    )
      return true;
    const runsUnseenCode =
      model.metaclassAttributes.size > 0 ||
      this.patches.isHandedOver(model) ||
      this.suspects.near(model).some((source) => changesIn(source).setsAnyName) ||
      all.some((changes) => changes.setsNameOfOther) ||
      [...model.attributes.values()].some(({ kind, place }) => kind !== "data" && place?.path !== model.path);
    if (!runsUnseenCode) return false;
    // Such code may set any name, but hardly a misspelling of a member.
    const nearest = this.finder.nearest(name, model);
    return (
      nearest === undefined ||
      nearest.toLowerCase() === name.toLowerCase() ||
      /[a-z]/.test(name) !== /[a-z]/.test(nearest)
    );
  }

  private changesTo(model: EnumModel): Changes[] {
    return this.suspects.all(model).map((source) => changesIn(source));
  }
}
