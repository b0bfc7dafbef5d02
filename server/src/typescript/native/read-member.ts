import type { Notation } from "@enumlens/runtime/rules";
import type TS from "typescript";
import type { Spelling } from "../../model/enum-model.js";
import { walk, type ParsedFile } from "../parsed-file.js";
import { writtenName, type Binding } from "../scopes.js";
import { bare, plainSpelling } from "../spelling.js";

export interface Written {
  readonly spelling: Spelling;
  readonly references: readonly string[];
  readonly notation: Notation;
}

/** The native member that `A`, `E.A` or `E["A"]` names. */
export function memberNamedBy({ ts, scopes }: ParsedFile, node: TS.Node): TS.EnumMember | undefined {
  const declaration = scopes.resolve(node)?.[0];
  return declaration && ts.isEnumMember(declaration) ? declaration : undefined;
}

function referencesIn(file: ParsedFile, value: TS.Expression, own: Binding): string[] {
  const { ts } = file;
  const names = new Set<string>();
  walk(ts, value, (node) => {
    if (ts.isPropertyAccessExpression(node.parent) && node.parent.name === node) return;
    const member = memberNamedBy(file, node);
    if (!member || member.pos >= value.pos || file.scopes.bindingOf(member.parent) !== own) return;
    const name = writtenName(ts, member.name);
    if (name !== undefined) names.add(name);
  });
  return [...names];
}

function notationOf(file: ParsedFile, node: TS.Expression, references: number): Notation {
  const { ts } = file;
  const operator = ts.isBinaryExpression(node) ? node.operatorToken.kind : undefined;
  if (references > 0) return operator === ts.SyntaxKind.BarToken && references > 1 ? "union" : "derived";
  if (ts.isBinaryExpression(node) && operator === ts.SyntaxKind.LessThanLessThanToken)
    return ts.isNumericLiteral(node.left) && node.left.text === "1" ? "shift" : "derived";
  if (operator === ts.SyntaxKind.BarToken) return "derived";
  return ts.isNumericLiteral(node) && /^0[xbo]/i.test(node.getText(file.tree)) ? "radix" : "decimal";
}

function isNumbersOnly({ ts }: ParsedFile, node: TS.Expression): boolean {
  return ts.isBinaryExpression(node) && ts.isNumericLiteral(node.left) && ts.isNumericLiteral(node.right);
}

/** How a native member's value is written. */
export function readMember(file: ParsedFile, { initializer }: TS.EnumMember, own: Binding): Written {
  if (!initializer) return { spelling: "auto", references: [], notation: "implicit" };
  const node = bare(file.ts, initializer);
  const plain = plainSpelling(file.ts, node);
  const references = isNumbersOnly(file, node) || plain === "literal" ? [] : referencesIn(file, node, own);
  const isMember = plain === "constant" && memberNamedBy(file, node) !== undefined;
  return {
    spelling: references.length === 0 ? plain : isMember ? "member" : "combination",
    references,
    notation: notationOf(file, node, references.length),
  };
}
