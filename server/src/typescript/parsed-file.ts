import type TS from "typescript";
import { countWhile } from "../model/count-while.js";
import type { SourceFile, Span } from "../model/source.js";
import { Scopes } from "./scopes.js";

export type Compiler = typeof TS;

/** A file's syntax tree, with the compiler that can read it. */
export class ParsedFile {
  readonly scopes: Scopes;
  /** In source order, at any depth. */
  readonly enums: TS.EnumDeclaration[] = [];
  readonly calls: TS.CallExpression[] = [];
  /** The functions that take one parameter and declare what they return. */
  readonly unaryFunctions: (TS.FunctionDeclaration | TS.FunctionExpression | TS.ArrowFunction)[] = [];
  /** Every `a | b`. */
  readonly unions: TS.BinaryExpression[] = [];
  private readonly errors: readonly number[];

  constructor(
    readonly ts: Compiler,
    readonly source: SourceFile,
    readonly tree: TS.SourceFile,
    /** Where the tree's text was mended, which is a syntax error too. */
    repairs: readonly number[],
  ) {
    this.scopes = new Scopes(ts);
    // The public way to these is a program, which would bind the whole file.
    const { parseDiagnostics } = tree as TS.SourceFile & { parseDiagnostics: TS.DiagnosticWithLocation[] };
    this.errors = [...parseDiagnostics.map(({ start }) => start), ...repairs].sort(
      (left, right) => left - right,
    );
    const { EnumDeclaration, CallExpression, BinaryExpression, BarToken, Parameter } = ts.SyntaxKind;
    walk(ts, tree, (node) => {
      const { kind } = node;
      if (kind === EnumDeclaration) this.enums.push(node as TS.EnumDeclaration);
      else if (kind === CallExpression) this.calls.push(node as TS.CallExpression);
      else if (kind === BinaryExpression) {
        if (ts.isBinaryExpression(node) && node.operatorToken.kind === BarToken) this.unions.push(node);
      } else if (kind === Parameter) {
        const { parent } = node;
        const hasBody =
          ts.isFunctionDeclaration(parent) || ts.isFunctionExpression(parent) || ts.isArrowFunction(parent);
        if (hasBody && parent.parameters.length === 1 && parent.type) this.unaryFunctions.push(parent);
      }
    });
  }

  spanOf(node: TS.Node): Span {
    return { start: node.getStart(this.tree), end: node.end };
  }

  /** Without the quotes, where the name is a string. */
  nameSpanOf(node: TS.Node): Span {
    if (this.ts.isComputedPropertyName(node)) return this.nameSpanOf(node.expression);
    const { start, end } = this.spanOf(node);
    return this.ts.isStringLiteralLike(node) && end - start > 2
      ? { start: start + 1, end: end - 1 }
      : { start, end };
  }

  get errorCount(): number {
    return this.errors.length;
  }

  /** Whether a list has its closing brace, bracket or parenthesis in the source. */
  isClosed(items: TS.NodeArray<TS.Node>, list: TS.Node): boolean {
    return list.end > items.end && /[)\]}]/.test(this.source.text.charAt(list.end - 1));
  }

  /** The innermost node whose text, with the space before it, holds the offset. */
  nodeAt(offset: number): TS.Node {
    const holding = (node: TS.Node | undefined): TS.Node | undefined =>
      node && node.pos <= offset && offset < node.end ? node : undefined;
    const among = (nodes: readonly TS.Node[]): TS.Node | undefined =>
      holding(nodes[countWhile(nodes, ({ end }) => end <= offset)]);
    for (let node: TS.Node = this.tree; ;) {
      const child: TS.Node | undefined = this.ts.forEachChild(node, holding, among);
      if (!child) return node;
      node = child;
    }
  }

  /** Whether a syntax error starts between the two offsets, both included. */
  hasError(start: number, end: number): boolean {
    return (this.errors[countWhile(this.errors, (error) => error < start)] ?? Infinity) <= end;
  }

  /**
   * The items of a list in braces or brackets that a syntax error touches. The parser reports a missing comma
   * at the next item, which is sound itself if it starts a line.
   */
  damagedAmong(items: TS.NodeArray<TS.Node>, list: TS.Node): ReadonlySet<TS.Node> {
    if (this.errors.length === 0) return new Set();
    const listEnd = this.isClosed(items, list)
      ? list.end - 1
      : items.hasTrailingComma
        ? items.end - 1
        : Infinity;
    const damaged = items.filter((item, index) => {
      const start = item.getStart(this.tree);
      const startsLine = /[\r\n]/.test(this.source.text.slice(item.pos, start));
      return this.hasError(start + Number(startsLine), items[index + 1]?.getStart(this.tree) ?? listEnd);
    });
    return new Set(damaged);
  }
}

/**
 * Visits in source order, and links each node to its parent, which spares the parser a pass of its own.
 * It keeps its own stack, as generated code chains thousands of operators.
 */
export function walk(ts: Compiler, root: TS.Node, visit: (node: TS.Node) => void): void {
  const { forEachChild } = ts;
  const pending = [root];
  const children: TS.Node[] = [];
  const adopt = (child: TS.Node): void => void children.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    forEachChild(node, adopt);
    for (let child = children.pop(); child; child = children.pop()) {
      (child as { parent: TS.Node }).parent = node;
      pending.push(child);
    }
  }
}
