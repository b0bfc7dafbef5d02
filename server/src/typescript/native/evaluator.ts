import type TS from "typescript";
import { fold, type Constant } from "../fold.js";
import type { ParsedFile } from "../parsed-file.js";
import { hasModifier, isAmbient } from "../scopes.js";

/** How many constants may lead from one to the next. */
const MAX_CHAIN = 100;

/** Computes native members as tsc does. What tsc leaves to run time, or takes from another file, is unknown. */
export class NativeEvaluator {
  private readonly values = new Map<TS.Node, Constant | undefined>();
  private readonly damaged = new Map<TS.EnumDeclaration, ReadonlySet<TS.Node>>();
  private chain = 0;

  constructor(private readonly file: ParsedFile) {}

  valueOf(member: TS.EnumMember): Constant | undefined {
    this.evaluateEnum(member.parent);
    return this.values.get(member);
  }

  /** Whether a syntax error makes it doubtful that this is a member at all. */
  isDamaged(member: TS.EnumMember): boolean {
    return this.evaluateEnum(member.parent).has(member);
  }

  private evaluateEnum(declaration: TS.EnumDeclaration): ReadonlySet<TS.Node> {
    const { ts } = this.file;
    let damaged = this.damaged.get(declaration);
    if (damaged) return damaged;
    damaged = this.file.damagedAmong(declaration.members, declaration);
    this.damaged.set(declaration, damaged);
    // The object behind an ambient enum is built elsewhere, with any numbers.
    const counts = !isAmbient(ts, declaration) || hasModifier(ts, declaration, ts.ModifierFlags.Const);
    let next: Constant | undefined = { value: 0 };
    for (const member of declaration.members) {
      const { initializer } = member;
      let constant: Constant | undefined;
      if (!damaged.has(member))
        constant = initializer ? this.evaluate(initializer) : counts ? next : undefined;
      this.values.set(member, constant);
      next = typeof constant?.value === "number" ? { value: constant.value + 1 } : undefined;
    }
    return damaged;
  }

  private evaluate(node: TS.Expression): Constant | undefined {
    if (this.chain >= MAX_CHAIN) return undefined;
    this.chain++;
    try {
      return fold(this.file.ts, node, (leaf) => this.read(leaf));
    } finally {
      this.chain--;
    }
  }

  /** The value of a member or constant that is declared above the expression. */
  read(node: TS.Expression): Constant | undefined {
    const { ts, scopes } = this.file;
    const declaration = scopes.resolve(node)?.[0];
    if (!declaration) {
      const isNumber = ts.isIdentifier(node) && (node.text === "Infinity" || node.text === "NaN");
      return isNumber ? { value: Number(node.text) } : undefined;
    }
    if (declaration.end > node.pos) return undefined;
    if (ts.isEnumMember(declaration)) {
      const constant = this.valueOf(declaration);
      // An overflow is told once, at the member that has it.
      return constant && { value: constant.value };
    }
    if (!ts.isVariableDeclaration(declaration) || ts.isElementAccessExpression(node)) return undefined;
    if (!this.values.has(declaration)) {
      const { initializer, type, parent, pos, end } = declaration;
      const isConstant = (parent.flags & ts.NodeFlags.Const) !== 0 && !type && !this.file.hasError(pos, end);
      this.values.set(declaration, isConstant && initializer ? this.evaluate(initializer) : undefined);
    }
    return this.values.get(declaration);
  }
}
