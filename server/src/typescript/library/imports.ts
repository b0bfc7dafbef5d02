import type TS from "typescript";
import type { ParsedFile } from "../parsed-file.js";
import { RUNTIME_PACKAGE } from "../pre-check.js";
import { writtenName } from "../scopes.js";
import { bare } from "../spelling.js";
import type { Variables } from "./variables.js";

/** The library's module, and the promise of it that `import()` gives. No export has such a name. */
const MODULE = "*";
const PROMISE = "*promise";
const MAX_CHAIN = 50;

/** Tells which export of the library an expression stands for, however it was imported. */
export class LibraryImports {
  private readonly declared = new Map<TS.Node, string | undefined>();

  constructor(
    private readonly file: ParsedFile,
    private readonly variables: Variables,
  ) {}

  /** The library function that a call calls. */
  calleeOf(node: TS.Node): string | undefined {
    return this.file.ts.isCallExpression(node) ? this.exportOf(node.expression) : undefined;
  }

  exportOf(node: TS.Expression): string | undefined {
    const meaning = this.meaningOf(node, 0);
    return meaning === MODULE || meaning === PROMISE ? undefined : meaning;
  }

  /** The export that a name would stand for at that place. */
  exportNamed(name: string, from: TS.Node): string | undefined {
    const declaration = this.file.scopes.lookup(name, from)?.[0];
    return declaration && this.declaredBy(declaration, 0);
  }

  private meaningOf(written: TS.Expression | TS.EntityName, depth: number): string | undefined {
    const { ts } = this.file;
    if (depth > MAX_CHAIN) return undefined;
    const inner = (part: TS.Expression | TS.EntityName): string | undefined =>
      this.meaningOf(part, depth + 1);
    if (ts.isQualifiedName(written)) return inner(written.left) === MODULE ? written.right.text : undefined;
    const node = bare(ts, written);
    if (ts.isIdentifier(node)) {
      const declaration = this.variables.declarationOf(node);
      if (declaration && !this.declared.has(declaration))
        this.declared.set(declaration, this.declaredBy(declaration, depth + 1));
      return declaration && this.declared.get(declaration);
    }
    if (ts.isPropertyAccessExpression(node))
      return inner(node.expression) === MODULE ? node.name.text : undefined;
    if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
      return inner(node.expression) === MODULE ? node.argumentExpression.text : undefined;
    // Compilers call imported functions as `(0, module.name)(…)`.
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken)
      return inner(node.right);
    if (ts.isAwaitExpression(node)) {
      const awaited = inner(node.expression);
      return awaited === PROMISE ? MODULE : awaited;
    }
    if (!ts.isCallExpression(node) || !this.isPackage(node.arguments[0])) return undefined;
    if (node.expression.kind === ts.SyntaxKind.ImportKeyword) return PROMISE;
    return this.isRequire(node.expression) ? MODULE : undefined;
  }

  private declaredBy(declaration: TS.Node, depth: number): string | undefined {
    const { ts } = this.file;
    if (ts.isImportSpecifier(declaration) || ts.isNamespaceImport(declaration)) {
      const from = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
      if (!this.isPackage(from) || ts.isTypeOnlyImportDeclaration(declaration)) return undefined;
      return ts.isNamespaceImport(declaration) ? MODULE : (declaration.propertyName ?? declaration.name).text;
    }
    if (ts.isImportEqualsDeclaration(declaration)) {
      const { moduleReference } = declaration;
      if (!ts.isExternalModuleReference(moduleReference)) return this.meaningOf(moduleReference, depth);
      return this.isPackage(moduleReference.expression) ? MODULE : undefined;
    }
    if (ts.isVariableDeclaration(declaration))
      return declaration.initializer && this.meaningOf(declaration.initializer, depth);
    if (ts.isBindingElement(declaration)) {
      const { parent, propertyName = declaration.name, dotDotDotToken } = declaration;
      if (!ts.isObjectBindingPattern(parent) || this.declaredBy(parent.parent, depth) !== MODULE)
        return undefined;
      if (dotDotDotToken) return MODULE;
      return ts.isPropertyName(propertyName) ? writtenName(ts, propertyName) : undefined;
    }
    return ts.isParameter(declaration) && this.receivesModule(declaration, depth) ? MODULE : undefined;
  }

  /** As in `import("…").then((module) => …)`. */
  private receivesModule(parameter: TS.ParameterDeclaration, depth: number): boolean {
    const { ts } = this.file;
    const callback = parameter.parent;
    const call = callback.parent;
    return (
      callback.parameters[0] === parameter &&
      ts.isCallExpression(call) &&
      call.arguments[0] === callback &&
      ts.isPropertyAccessExpression(call.expression) &&
      call.expression.name.text === "then" &&
      this.meaningOf(call.expression.expression, depth) === PROMISE
    );
  }

  private isPackage(node: TS.Node | undefined): boolean {
    return node !== undefined && this.file.ts.isStringLiteralLike(node) && node.text === RUNTIME_PACKAGE;
  }

  /** CommonJS's own `require`, or one made by `createRequire`. */
  private isRequire(callee: TS.Expression): boolean {
    const { ts, scopes, tree } = this.file;
    let maker: TS.Node | undefined = callee;
    if (ts.isIdentifier(callee)) {
      if (!scopes.lookup(callee.text, callee)) return callee.text === "require";
      const declaration = this.variables.declarationOf(callee);
      maker = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
    }
    return !!maker && ts.isCallExpression(maker) && /\bcreateRequire$/.test(maker.expression.getText(tree));
  }
}
