import type TS from "typescript";
import { append } from "../model/append.js";

/** All the declarations that give one name its value; enums and namespaces merge. Compare by identity. */
export type Binding = readonly TS.Node[];

type Table = Map<string, TS.Node[]>;

export function hasModifier(ts: typeof TS, node: TS.Node, flag: TS.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node as TS.Declaration) & flag) !== 0;
}

/** Under a `declare`, or in a declaration file. */
export function isAmbient(ts: typeof TS, node: TS.Node): boolean {
  return !!ts.findAncestor(node, (outer) =>
    ts.isSourceFile(outer) ? outer.isDeclarationFile : hasModifier(ts, outer, ts.ModifierFlags.Ambient),
  );
}

/** The name of a member or property, unless it has to be computed. */
export function writtenName(ts: typeof TS, name: TS.PropertyName): string | undefined {
  if (ts.isComputedPropertyName(name))
    return ts.isStringLiteralLike(name.expression) || ts.isNumericLiteral(name.expression)
      ? name.expression.text
      : undefined;
  return ts.isPrivateIdentifier(name) || ts.isBigIntLiteral(name) ? undefined : name.text;
}

/** Finds what a name in a file stands for. Each scope is read once, when it is first asked. */
export class Scopes {
  private readonly locals = new Map<TS.Node, Table>();
  private readonly exports = new Map<Binding, Table>();
  private readonly chains = new Map<TS.Node, TS.Node>();
  private readonly openBlocks = new Map<TS.ModuleBlock, boolean>();

  /** The kinds of node that have been found to declare nothing. */
  private readonly plainKinds = new Set<TS.SyntaxKind>();

  constructor(private readonly ts: typeof TS) {}

  /** Undefined for a global. */
  lookup(name: string, from: TS.Node): Binding | undefined {
    const { ts } = this;
    for (let scope = from; ; scope = this.outside(scope)) {
      const local = this.localsOf(scope)?.get(name);
      if (local) return local;
      if (ts.isSourceFile(scope)) return undefined;
      if (!ts.isEnumDeclaration(scope) && !ts.isModuleDeclaration(scope)) continue;
      // An enum sees only its members, and a namespace merged with it sees all but those.
      const shared = this.memberOf(this.bindingOf(scope), name);
      if (shared?.[0] && ts.isEnumMember(shared[0]) === ts.isEnumDeclaration(scope)) return shared;
    }
  }

  /** What `a`, `a.b.c` or `a["b"]` names among the file's variables, enums and namespaces. */
  resolve(node: TS.Node): Binding | undefined {
    const { ts } = this;
    const path: string[] = [];
    let root = node;
    for (;;) {
      if (ts.isPropertyAccessExpression(root)) path.push(root.name.text);
      else if (ts.isElementAccessExpression(root) && ts.isStringLiteralLike(root.argumentExpression))
        path.push(root.argumentExpression.text);
      else break;
      root = root.expression;
    }
    if (!ts.isIdentifier(root)) return undefined;
    return path.reduceRight(
      (binding, name) => binding && this.memberOf(binding, name),
      this.lookup(root.text, root),
    );
  }

  /** The declaration together with those that merge with it. */
  bindingOf(declaration: TS.EnumDeclaration | TS.ModuleDeclaration): Binding {
    const { ts } = this;
    const { parent, name } = declaration;
    const namespace = ts.isModuleBlock(parent) ? parent.parent : parent;
    const binding =
      ts.isModuleDeclaration(namespace) && this.isExported(declaration)
        ? this.memberOf(this.bindingOf(namespace), this.keyOf(name))
        : this.localsOf(ts.isCaseOrDefaultClause(parent) ? parent.parent : parent)?.get(this.keyOf(name));
    return binding ?? [declaration];
  }

  /** The parent, or what holds the whole chain of operators: `A | B | C` may be thousands deep. */
  private outside(node: TS.Node): TS.Node {
    const chain: TS.Node[] = [];
    let outer = node.parent;
    for (; this.ts.isBinaryExpression(outer) && !this.chains.has(outer); outer = outer.parent)
      chain.push(outer);
    outer = this.chains.get(outer) ?? outer;
    for (const link of chain) this.chains.set(link, outer);
    return outer;
  }

  private memberOf(owner: Binding, name: string): Binding | undefined {
    const { ts } = this;
    let table = this.exports.get(owner);
    if (!table) {
      this.exports.set(owner, (table = new Map() as Table));
      for (const declaration of owner) {
        if (ts.isEnumDeclaration(declaration)) {
          for (const member of declaration.members) {
            const written = writtenName(ts, member.name);
            if (written !== undefined) append(table, written, member);
          }
        } else if (ts.isModuleDeclaration(declaration) && declaration.body) {
          const { body } = declaration;
          const statements: readonly TS.Node[] = ts.isModuleBlock(body) ? body.statements : [body];
          for (const statement of statements) if (this.isExported(statement)) this.declare(table, statement);
        }
      }
    }
    return table.get(name);
  }

  /** `declare module "a"` is no namespace `a`. */
  private keyOf(name: TS.ModuleName): string {
    return this.ts.isIdentifier(name) ? name.text : JSON.stringify(name.text);
  }

  private isExported(statement: TS.Node): boolean {
    const { ts } = this;
    const { parent } = statement;
    if (!ts.isModuleBlock(parent) || hasModifier(ts, statement, ts.ModifierFlags.Export)) return true;
    return this.exportsAll(parent);
  }

  /** An ambient namespace exports everything, unless it has an export list. */
  private exportsAll(block: TS.ModuleBlock): boolean {
    const { ts } = this;
    const open =
      this.openBlocks.get(block) ??
      (isAmbient(ts, block) &&
        !block.statements.some((each) => ts.isExportDeclaration(each) || ts.isExportAssignment(each)));
    this.openBlocks.set(block, open);
    return open;
  }

  private localsOf(scope: TS.Node): Table | undefined {
    if (this.plainKinds.has(scope.kind)) return undefined;
    let table = this.locals.get(scope);
    if (table) return table;
    const declarations = this.declarationsIn(scope);
    if (!declarations) {
      this.plainKinds.add(scope.kind);
      return undefined;
    }
    table = new Map();
    for (const declaration of declarations) this.declare(table, declaration);
    this.locals.set(scope, table);
    return table;
  }

  private declarationsIn(scope: TS.Node): readonly (TS.Node | undefined)[] | undefined {
    const { ts } = this;
    if (ts.isSourceFile(scope)) return [...scope.statements, ...this.hoistedInto(scope)];
    if (ts.isModuleBlock(scope))
      return [...scope.statements.filter((each) => !this.isExported(each)), ...this.hoistedInto(scope)];
    if (ts.isBlock(scope)) {
      const holdsVars = ts.isFunctionLike(scope.parent) || ts.isClassStaticBlockDeclaration(scope.parent);
      return holdsVars ? [...scope.statements, ...this.hoistedInto(scope)] : scope.statements;
    }
    if (ts.isCaseBlock(scope)) return scope.clauses.flatMap((clause) => clause.statements);
    if (ts.isFunctionLike(scope))
      return [...scope.parameters, ts.isFunctionExpression(scope) ? scope : undefined];
    if (ts.isClassExpression(scope)) return [scope];
    if (ts.isCatchClause(scope)) return [scope.variableDeclaration];
    if (ts.isForStatement(scope) || ts.isForInStatement(scope) || ts.isForOfStatement(scope))
      return scope.initializer && ts.isVariableDeclarationList(scope.initializer) ? [scope.initializer] : [];
    return undefined;
  }

  /** The `var` lists of nested blocks and loops. */
  private hoistedInto(body: TS.SourceFile | TS.Block | TS.ModuleBlock): TS.Node[] {
    const { ts } = this;
    const lists: TS.Node[] = [];
    const search = (node: TS.Node): void => {
      if (ts.isVariableDeclarationList(node)) {
        if ((node.flags & ts.NodeFlags.BlockScoped) === 0) lists.push(node);
      } else if (!ts.isExpression(node) && !ts.isDeclarationStatement(node)) ts.forEachChild(node, search);
    };
    for (const statement of body.statements) if (!ts.isVariableStatement(statement)) search(statement);
    return lists;
  }

  private declare(table: Table, node: TS.Node | undefined): void {
    const { ts } = this;
    if (!node) return;
    const declareAll = (parts: readonly (TS.Node | undefined)[]): void => {
      for (const part of parts) this.declare(table, part);
    };
    if (ts.isVariableStatement(node)) declareAll(node.declarationList.declarations);
    else if (ts.isVariableDeclarationList(node)) declareAll(node.declarations);
    else if (ts.isImportDeclaration(node)) declareAll([node.importClause, node.importClause?.namedBindings]);
    else if (ts.isNamedImports(node)) declareAll(node.elements);
    else if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node)) {
      if (ts.isIdentifier(node.name)) append(table, node.name.text, node);
      else declareAll(node.name.elements);
    } else if (
      ts.isFunctionDeclaration(node) ||
      ts.isFunctionExpression(node) ||
      ts.isClassLike(node) ||
      ts.isEnumDeclaration(node) ||
      ts.isModuleDeclaration(node) ||
      ts.isImportClause(node) ||
      ts.isImportSpecifier(node) ||
      ts.isNamespaceImport(node) ||
      ts.isImportEqualsDeclaration(node)
    ) {
      if (node.name) append(table, this.keyOf(node.name), node);
    }
  }
}
