import {
  isLibraryFlag,
  LIBRARY_CHECKS,
  verifyMembers,
  type Check,
  type LibraryKind,
} from "@enumlens/runtime/rules";
import type TS from "typescript";
import { MemberTable } from "../member-table.js";
import { bare } from "../spelling.js";
import { Data } from "./data.js";
import { Definition } from "./definition.js";
import type { Expressions } from "./expressions.js";
import { defineEnum, WRAPPERS, type LibraryEnum } from "./model.js";
import { withNearest } from "./options.js";

const KINDS: readonly LibraryKind[] = ["Enum", "IntEnum", "StrEnum", "Flag", "IntFlag"];
/** How many enums, wrappers and constants may lead to one another. */
const MAX_CHAIN = 100;

/** The enums that a file makes with the library. */
export class LibraryEnums {
  /** In source order. */
  readonly all: LibraryEnum[] = [];
  private readonly data: Data;
  private readonly byCall = new Map<TS.Node, LibraryEnum | undefined>();
  private chain = 0;

  constructor(readonly expressions: Expressions) {
    const { ts, calls } = expressions.file;
    this.data = new Data(expressions);
    for (const call of calls) this.enumOf(call);
    this.all.sort((left, right) => left.model.span.start - right.model.span.start);
    for (const { expression } of calls) {
      if (!ts.isPropertyAccessExpression(expression) || !/^add(Value)?Alias$/.test(expression.name.text))
        continue;
      const changed = this.enumOf(expression.expression);
      if (!changed) continue;
      changed.table.addUnseen();
      // The model is still being built: nobody has seen it yet.
      if (expression.name.text === "addAlias") Object.assign(changed.model, { complete: false });
    }
  }

  /** The enum that an expression stands for. */
  enumOf(written: TS.Expression): LibraryEnum | undefined {
    const node = this.expressions.follow(written);
    if (!this.expressions.file.ts.isCallExpression(node)) return undefined;
    if (!this.byCall.has(node) && this.chain < MAX_CHAIN) {
      this.byCall.set(node, undefined);
      this.chain++;
      this.byCall.set(node, this.run(node));
      this.chain--;
    }
    return this.byCall.get(node);
  }

  private run(call: TS.CallExpression): LibraryEnum | undefined {
    const { expressions } = this;
    const { file, imports } = expressions;
    const callee = imports.calleeOf(call);
    if (WRAPPERS.has(callee)) return this.runWrapper(call, callee);

    const kind = KINDS.find((each) => each === callee);
    const target = bare(file.ts, call.expression);
    const baseNode =
      !kind && file.ts.isPropertyAccessExpression(target) && target.name.text === "extend"
        ? target.expression
        : undefined;
    const base = baseNode && this.enumOf(baseNode);
    const heritage = kind ? { kind, options: new Map(), behaviour: new Map(), opaque: false } : base?.options;
    if (!heritage) return undefined;

    const table = new MemberTable(file, isLibraryFlag(heritage.kind));
    const definition = new Definition(call, expressions, this.data, table.faults);
    if (base?.hasMembers && baseNode)
      definition.fault({ kind: "extends-members", base: base.model.name }, file.spanOf(baseNode), {
        related: base.model.nameSpan,
      });
    const defined = defineEnum(definition, table, heritage, baseNode ?? target);
    this.all.push(defined);
    return defined;
  }

  private runWrapper(call: TS.CallExpression, callee: string | undefined): LibraryEnum | undefined {
    const { expressions, data } = this;
    const [first, ...rest] = call.arguments;
    const wrapped = first && this.enumOf(first);
    if (!wrapped) return undefined;
    const definition = new Definition(call, expressions, data, wrapped.table.faults);
    if (callee === "unique") verify(definition, wrapped, "UNIQUE", call.expression, "unique()");
    else if (callee === "globalEnum") {
      const [module] = rest;
      const type = module ? data.of(module)?.value.type : "undefined";
      if (type && type !== "string")
        definition.refuseText(
          "option",
          module ? "is not the name of a module" : "needs the name of a module",
          module ?? call.expression,
        );
    } else {
      for (const node of rest) {
        const text = expressions.textOf(node);
        const check = LIBRARY_CHECKS.find((each) => each === text);
        if (check) verify(definition, wrapped, check, node, `verify(${check})`);
        else if (data.of(node))
          definition.refuseText("option", withNearest("is not a check", text ?? "", LIBRARY_CHECKS), node);
      }
    }
    return wrapped;
  }
}

function verify(
  definition: Definition,
  { model, table, decorators }: LibraryEnum,
  check: Check,
  node: TS.Node,
  by: string,
): void {
  decorators.push({
    name: by === "unique()" ? "enum.unique" : "enum.verify",
    span: definition.file.spanOf(node),
  });
  // Aliases are certain one by one; gaps and unnamed bits only once every value is known.
  const members =
    check === "UNIQUE"
      ? model.members.map(({ name, aliasOf }) => ({ name, aliasOf, canonical: false, integer: undefined }))
      : model.complete && table.placed();
  for (const violation of members ? verifyMembers(check, members, model.isFlag) : []) {
    const entry = "name" in violation ? model.memberByName.get(violation.name) : undefined;
    const related = entry && model.memberByName.get(entry.aliasOf ?? "")?.span;
    const named = violation.kind === "not-unique" ? { ...violation, by } : violation;
    definition.fault(named, entry?.span ?? definition.file.spanOf(node), { entry, related });
  }
}
