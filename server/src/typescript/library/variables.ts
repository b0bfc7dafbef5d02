import type TS from "typescript";
import { append } from "../../model/append.js";
import { walk, type ParsedFile } from "../parsed-file.js";
import type { Binding } from "../scopes.js";
import { bare } from "../spelling.js";

/** The outermost parenthesis or type assertion around an expression. */
export function dressed({ ts }: ParsedFile, node: TS.Expression): TS.Expression {
  let outer = node;
  while (ts.isExpression(outer.parent) && bare(ts, outer.parent) === bare(ts, node)) outer = outer.parent;
  return outer;
}

/** Tells which variables keep the value that they start with. */
export class Variables {
  /** Identifiers whose variable has not been looked up yet. */
  private unsorted: Map<string, TS.Identifier[]> | undefined;
  private readonly mentions = new Map<Binding | undefined, TS.Identifier[]>();
  private readonly steady = new Map<TS.Node, boolean>();

  constructor(private readonly file: ParsedFile) {}

  /** The one declaration of the name, unless something assigns to it later. */
  declarationOf(name: TS.Identifier): TS.Node | undefined {
    const { ts, scopes } = this.file;
    const [declaration, another] = scopes.lookup(name.text, name) ?? [];
    if (!declaration || (another && !ts.isModuleDeclaration(another))) return undefined;
    const steady =
      this.steady.get(declaration) ??
      (ts.findAncestor(declaration, ts.isImportDeclaration) !== undefined ||
        (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0 ||
        !this.mentionsOf(name).some((mention) => this.isAssigned(mention)));
    this.steady.set(declaration, steady);
    return steady ? declaration : undefined;
  }

  /** Every use of the variable that `name` stands for. */
  mentionsOf(name: TS.Identifier): readonly TS.Identifier[] {
    const { scopes } = this.file;
    const unsorted = (this.unsorted ??= this.identifiersByName());
    for (const mention of unsorted.get(name.text) ?? [])
      append(this.mentions, scopes.lookup(mention.text, mention), mention);
    unsorted.delete(name.text);
    return this.mentions.get(scopes.lookup(name.text, name)) ?? [];
  }

  private identifiersByName(): Map<string, TS.Identifier[]> {
    const { ts, tree } = this.file;
    const byName = new Map<string, TS.Identifier[]>();
    walk(ts, tree, (node) => {
      if (!ts.isIdentifier(node)) return;
      const isLabel = (node.parent as TS.NamedDeclaration).name === node;
      if (!isLabel || ts.isShorthandPropertyAssignment(node.parent)) append(byName, node.text, node);
    });
    return byName;
  }

  private isAssigned(mention: TS.Identifier): boolean {
    const { ts } = this.file;
    const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
    let target: TS.Node = dressed(this.file, mention);
    // The left of a destructuring assignment parses as a literal.
    while (
      ts.isArrayLiteralExpression(target.parent) ||
      ts.isObjectLiteralExpression(target.parent) ||
      ts.isObjectLiteralElement(target.parent) ||
      ts.isSpreadElement(target.parent)
    )
      target = target.parent;
    const { parent } = target;
    if (ts.isBinaryExpression(parent)) {
      const { kind } = parent.operatorToken;
      return parent.left === target && kind >= FirstAssignment && kind <= LastAssignment;
    }
    if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
      return parent.operator === PlusPlusToken || parent.operator === MinusMinusToken;
    return (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) && parent.initializer === target;
  }
}
