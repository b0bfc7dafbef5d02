import type TS from "typescript";
import { fold, type Constant } from "../fold.js";
import type { NativeEvaluator } from "../native/evaluator.js";
import { memberNamedBy } from "../native/read-member.js";
import type { ParsedFile } from "../parsed-file.js";
import { writtenName } from "../scopes.js";
import { bare } from "../spelling.js";
import { LibraryImports } from "./imports.js";
import { dressed, Variables } from "./variables.js";

export interface Property {
  readonly name: string;
  readonly node: TS.ObjectLiteralElementLike;
  readonly nameNode: TS.PropertyName;
  /** Undefined for a method, getter or setter. */
  readonly value: TS.Expression | undefined;
  /** It is `__proto__: value`, which makes no property. */
  readonly setsPrototype: boolean;
}

/** In a list of items or properties, undefined stands for any number of unknown ones. */
export type WithGaps<Item> = readonly (Item | undefined)[];

const MAX_CHAIN = 50;
const MAX_ITEMS = 200_000;
/** Methods of arrays, maps and sets that change nothing. */
const READING = new Set(
  "at concat entries every filter find forEach get has includes indexOf join keys map slice some values".split(
    " ",
  ),
);

/** Reads the data that a definition is made of, through constants and spreads. */
export class Expressions {
  readonly variables: Variables;
  readonly imports: LibraryImports;
  private readonly followed = new Map<TS.Node, TS.Expression | undefined>();
  private readonly constants = new Map<TS.Node, Constant | undefined>();
  private readonly lists = new Map<TS.Node, WithGaps<TS.Expression>>();
  private readonly objects = new Map<TS.Node, WithGaps<Property>>();
  private depth = 0;

  constructor(
    readonly file: ParsedFile,
    private readonly natives: NativeEvaluator,
  ) {
    this.variables = new Variables(file);
    this.imports = new LibraryImports(file, this.variables);
  }

  /** The expression that gives this one its value: a constant's initializer, or else itself. */
  follow(written: TS.Expression): TS.Expression {
    const { ts } = this.file;
    const node = bare(ts, written);
    if (ts.isCallExpression(node) && node.arguments[0] && this.isGlobal(node.expression, "Object.freeze"))
      return this.follow(node.arguments[0]);
    if (!ts.isIdentifier(node)) return node;
    const declaration = this.variables.declarationOf(node);
    if (!declaration || !ts.isVariableDeclaration(declaration)) return node;
    const { initializer, pos, end } = declaration;
    // A function may run after the declarations below it.
    const functionOf = (inner: TS.Node): TS.Node | undefined => ts.findAncestor(inner, ts.isFunctionLike);
    if (!initializer || (end > node.pos && functionOf(node) === functionOf(declaration))) return node;
    const target = this.remember(this.followed, declaration, undefined, () => {
      const value = this.follow(initializer);
      const isData = ts.isArrayLiteralExpression(value) || ts.isObjectLiteralExpression(value);
      if (!isData && !ts.isNewExpression(value))
        return ts.isCallExpression(value) || !this.file.hasError(pos, end) ? value : undefined;
      return this.isFrozen(initializer) || this.isOnlyRead(node) ? value : undefined;
    });
    return target ?? node;
  }

  constantOf(written: TS.Expression): Constant | undefined {
    const { ts } = this.file;
    return fold(ts, written, (leaf) => {
      const node = this.follow(leaf);
      if (node !== leaf) return this.remember(this.constants, node, undefined, () => this.constantOf(node));
      if (ts.isBigIntLiteral(node)) return { value: BigInt(node.text.slice(0, -1)) };
      if (node.kind === ts.SyntaxKind.NullKeyword) return { value: null };
      if (node.kind === ts.SyntaxKind.TrueKeyword) return { value: true };
      if (node.kind === ts.SyntaxKind.FalseKeyword) return { value: false };
      if (this.isGlobal(node, "NaN")) return { value: NaN };
      if (this.isGlobal(node, "Infinity")) return { value: Infinity };
      const exported = this.imports.exportOf(node);
      // The names of checks and boundaries are exported as constants that hold them.
      if (exported) return /^[A-Z_]+$/.test(exported) ? { value: exported } : undefined;
      const member = memberNamedBy(this.file, node);
      return member && this.natives.valueOf(member);
    });
  }

  textOf(node: TS.Expression | undefined): string | undefined {
    const value = node && this.constantOf(node)?.value;
    return typeof value === "string" ? value : undefined;
  }

  /** Undefined if it is not known to be an array. */
  itemsOf(written: TS.Expression): WithGaps<TS.Expression> | undefined {
    const { ts } = this.file;
    const list = this.follow(written);
    if (!ts.isArrayLiteralExpression(list)) return undefined;
    return this.remember(this.lists, list, [undefined], () =>
      this.flatten(list, list.elements, (item) => {
        if (ts.isSpreadElement(item)) return this.itemsOf(item.expression);
        return ts.isOmittedExpression(item) ? undefined : [item];
      }),
    );
  }

  /** As they are written, so a name may come twice. Undefined if it is not known to be a plain object. */
  propertiesOf(written: TS.Expression): WithGaps<Property> | undefined {
    const { ts } = this.file;
    const object = this.follow(written);
    if (!ts.isObjectLiteralExpression(object)) return undefined;
    return this.remember(this.objects, object, [undefined], () =>
      this.flatten(object, object.properties, (node) => {
        if (ts.isSpreadAssignment(node)) {
          const spread = this.propertiesOf(node.expression);
          // A spread calls getters and passes over a prototype.
          return spread?.some((each) => each && ts.isAccessor(each.node))
            ? undefined
            : spread?.filter((each) => !each?.setsPrototype);
        }
        const name = ts.isComputedPropertyName(node.name)
          ? this.constantOf(node.name.expression)?.value?.toString()
          : writtenName(ts, node.name);
        const shorthand = ts.isShorthandPropertyAssignment(node) ? node.name : undefined;
        const value = ts.isPropertyAssignment(node) ? node.initializer : shorthand;
        const setsPrototype =
          name === "__proto__" && ts.isPropertyAssignment(node) && !ts.isComputedPropertyName(node.name);
        return name === undefined ? undefined : [{ name, node, nameNode: node.name, value, setsPrototype }];
      }),
    );
  }

  /** Whether the node is `name` or `name.property`, with a name that nothing in the file shadows. */
  isGlobal(node: TS.Expression, dotted: string): boolean {
    const { ts, scopes } = this.file;
    const [root, suffix] = ts.isPropertyAccessExpression(node)
      ? [node.expression, `.${node.name.text}`]
      : [node, ""];
    return ts.isIdentifier(root) && root.text + suffix === dotted && !scopes.lookup(root.text, root);
  }

  private flatten<Node extends TS.Node, Item>(
    literal: TS.Node,
    nodes: TS.NodeArray<Node>,
    expand: (node: Node) => WithGaps<Item> | undefined,
  ): WithGaps<Item> {
    const damaged = this.file.damagedAmong(nodes, literal);
    const items: (Item | undefined)[] = [];
    for (const node of nodes) {
      for (const item of (damaged.has(node) ? undefined : expand(node)) ?? [undefined]) items.push(item);
      if (items.length > MAX_ITEMS) return [undefined];
    }
    return this.file.isClosed(nodes, literal) ? items : [...items, undefined];
  }

  /** Computes once. A cycle, or too long a chain, gives `unknown`. */
  private remember<Result>(
    known: Map<TS.Node, Result>,
    key: TS.Node,
    unknown: Result,
    compute: () => Result,
  ): Result {
    if (!known.has(key) && this.depth < MAX_CHAIN) {
      known.set(key, unknown);
      this.depth++;
      known.set(key, compute());
      this.depth--;
    }
    return known.get(key) ?? unknown;
  }

  private isFrozen(initializer: TS.Expression): boolean {
    const { ts } = this.file;
    if (ts.isSatisfiesExpression(initializer)) return this.isFrozen(initializer.expression);
    return ts.isAssertionExpression(initializer)
      ? ts.isConstTypeReference(initializer.type)
      : ts.isCallExpression(initializer);
  }

  /** Whether no code can change the array or object in this variable: it is only spread, searched or given to the library. */
  private isOnlyRead(name: TS.Identifier): boolean {
    const { ts } = this.file;
    return this.variables.mentionsOf(name).every((mention) => {
      let node = dressed(this.file, mention);
      const { parent } = node;
      if (ts.isSpreadElement(parent) || ts.isSpreadAssignment(parent) || ts.isTypeQueryNode(parent))
        return true;
      if (ts.isPropertyAccessExpression(parent))
        return READING.has(parent.name.text) && ts.isCallExpression(parent.parent);
      if (ts.isForOfStatement(parent) || ts.isExportSpecifier(parent)) return true;
      if (ts.isObjectLiteralElement(parent) && ts.isObjectLiteralExpression(parent.parent))
        node = dressed(this.file, parent.parent);
      const call = node.parent;
      if (!ts.isCallExpression(call) || call.expression === node) return false;
      const { expression } = call;
      const extendsEnum = ts.isPropertyAccessExpression(expression) && expression.name.text === "extend";
      return extendsEnum ? call.arguments[0] !== node : this.imports.calleeOf(call) !== undefined;
    });
  }
}
