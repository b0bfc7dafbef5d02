import { isServedByMetaclass } from "@enumlens/runtime/rules";
import { createAttachment } from "../../model/attachment.js";
import type { EnumModel, Value } from "../../model/enum-model.js";
import type { Subject } from "../../model/subject.js";
import type { EnumSubject, Operand } from "../../model/use.js";
import type { Resolver } from "../resolver.js";
import type { Expression, ExpressionOf, Statement } from "../syntax/ast.js";
import { childrenOf } from "../syntax/walk.js";
import type { Candidate } from "./candidates.js";
import type { TypeTests } from "./type-tests.js";

const LITERALS = new Set(["int", "float", "str", "bytes", "constant"]);
const COMPUTABLE = new Set([...LITERALS, "name", "attribute", "group", "unary", "binary", "tuple"]);
const PRIMARIES = new Set(["name", "attribute", "call", "subscript", "group"]);
/** In characters. Each step of `a + b + ...` has all before it as its operand, so a long one would take quadratic time. */
const LONGEST_SUM = 200;

export const ungrouped = (expression: Expression): Expression =>
  expression.kind === "group" ? ungrouped(expression.inner) : expression;

const anyOfType = (type: string): Subject => ({
  kind: "value",
  value: { type, repr: undefined, key: undefined },
});

const valueTypes = createAttachment<object, Value["type"] | undefined>();

/** The expressions of one statement on one version: what each stands for, asked only where it may matter. */
export class Site {
  readonly statement: Statement;
  /** The names that the lambdas and comprehensions around the current expression bind. */
  readonly shadowed: { readonly name: string; readonly subject?: EnumSubject | undefined }[] = [];
  private readonly subjects = new Map<Expression, Subject | undefined>();

  constructor(
    private readonly candidate: Candidate,
    readonly resolver: Resolver,
    private readonly typeTests: TypeTests,
  ) {
    this.statement = candidate.statement;
  }

  enumSubjectOf(expression: Expression): EnumSubject | undefined {
    const subject = this.derive(expression);
    return subject?.kind === "value" ? undefined : subject;
  }

  /** Also knows plain values, which is worth the cost only beside an enum. */
  operandOf(expression: Expression): Operand {
    return {
      span: expression,
      subject: this.derive(expression) ?? this.plainValueOf(expression),
      isPrimary: PRIMARIES.has(expression.kind),
    };
  }

  /** What a loop over the expression yields. */
  itemOf(iterable: Expression): EnumSubject | undefined {
    const subject = this.enumSubjectOf(iterable);
    if (subject?.kind !== "enum" || subject.model.opaque || subject.model.metaclassAttributes.has("__iter__"))
      return undefined;
    return { kind: "instance", model: subject.model };
  }

  qualifiedName(expression: Expression): string | undefined {
    return this.isComputable(expression)
      ? this.resolver.qualifiedName(expression, this.statement)
      : undefined;
  }

  private plainValueOf(expression: Expression): Subject | undefined {
    if (expression.kind === "fstring") return anyOfType("str");
    if (expression.kind === "binary" && expression.end - expression.start > LONGEST_SUM) return undefined;
    const isKnowable = this.isComputable(expression) && this.resolver.isConstant(expression, this.statement);
    return isKnowable ? this.resolve(expression) : undefined;
  }

  /** The resolver knows neither the names bound inside the statement, nor what a guard has narrowed. */
  private isComputable(expression: Expression): boolean {
    if (expression.kind === "name") return !this.shadowed.some(({ name }) => name === expression.name);
    if (this.subjects.get(expression)) return true;
    if (expression.kind === "attribute" && lacks(this.subjects.get(expression.object), expression.name.name))
      return false;
    return (
      COMPUTABLE.has(expression.kind) && childrenOf(expression).every((inner) => this.isComputable(inner))
    );
  }

  private resolve(expression: Expression): Subject | undefined {
    const subject = this.resolver.subjectOf(expression, this.statement);
    return !subject || mayBeNoMember(subject) || this.isNarrowed(expression) ? undefined : subject;
  }

  /** `resolve`, less what code elsewhere may have changed. */
  private ask(expression: Expression): Subject | undefined {
    const subject = this.resolve(expression);
    if (!subject || subject.kind === "enum" || subject.kind === "instance") return subject;
    if (this.resolver.isConstant(expression, this.statement)) return subject;
    return subject.kind === "value" ? undefined : { kind: "instance", model: subject.model };
  }

  private isNarrowed(expression: Expression): boolean {
    if (expression.kind !== "name")
      return expression.kind === "attribute" && this.isNarrowed(expression.object);
    return (
      this.typeTests.testsTypeOf(expression.name, this.statement) &&
      this.resolver.subjectOf(expression, this.statement)?.kind !== "enum"
    );
  }

  private derive(expression: Expression): Subject | undefined {
    if (LITERALS.has(expression.kind)) return undefined;
    if (!this.subjects.has(expression)) {
      const subject = this.deriveAnew(expression);
      this.subjects.set(expression, mayBeNoMember(subject) ? undefined : subject);
    }
    return this.subjects.get(expression);
  }

  private deriveAnew(expression: Expression): Subject | undefined {
    const { leads } = this.candidate;
    switch (expression.kind) {
      case "name": {
        const inner = this.shadowed.findLast(({ name }) => name === expression.name);
        if (inner) return inner.subject;
        return leads.has(expression.start) ? this.ask(expression) : undefined;
      }
      case "group":
        return this.derive(expression.inner);
      case "attribute": {
        const owner = this.enumSubjectOf(expression.object);
        if (owner && owner.kind !== "enum" && expression.name.name === "__class__")
          return { kind: "enum", model: owner.model };
        if (owner?.kind === "instance") return this.attributeOfAnyMember(owner, expression.name.name);
        if (owner?.kind === "enum" && goesThroughHook(owner.model, expression.name.name)) return undefined;
        const member = owner?.kind === "enum" && owner.model.memberByName.get(expression.name.name);
        if (member && member.aliasOf === undefined && !owner.model.opaque)
          return { kind: "member", model: owner.model, member };
        return (owner ?? leads.has(expression.name.start)) && this.isComputable(expression)
          ? this.ask(expression)
          : undefined;
      }
      case "call":
      case "subscript": {
        const target = this.enumSubjectOf(expression.kind === "call" ? expression.callee : expression.object);
        const inside = childrenOf(expression).slice(1);
        if (expression.kind === "call" && !target) return this.typeOfMember(expression);
        if (target?.kind !== "enum" || inside.length !== 1) return undefined;
        const exact = inside.every((inner) => this.isComputable(inner)) ? this.ask(expression) : undefined;
        return exact ?? (yieldsMembers(target) ? { kind: "instance", model: target.model } : undefined);
      }
      case "unary":
      case "binary": {
        const inside = childrenOf(expression).map((inner) => this.enumSubjectOf(inner));
        const [first] = inside;
        if (!first?.model.isFlag || !"|&^~".includes(expression.operator)) return undefined;
        const isUniform = inside.every(
          (subject) => subject?.model === first.model && subject.kind !== "enum",
        );
        // Which flags it holds never matters, and asking would cost time for each step of a long chain.
        return isUniform && yieldsMembers(first) ? { kind: "instance", model: first.model } : undefined;
      }
      default:
        return undefined;
    }
  }

  /** `type(self)`. */
  private typeOfMember({ callee, args: [first, second] }: ExpressionOf<"call">): Subject | undefined {
    const member =
      callee.kind === "name" && callee.name === "type" && first && !second
        ? this.enumSubjectOf(first.value)
        : undefined;
    if (!member || member.kind === "enum" || this.qualifiedName(callee) !== "builtins.type") return undefined;
    return { kind: "enum", model: member.model };
  }

  private attributeOfAnyMember({ model }: EnumSubject, name: string): Subject | undefined {
    if (model.opaque || !model.complete || model.isFlag || model.attributes.has(name)) return undefined;
    if (name === "name") return anyOfType("str");
    if (name !== "value" || model.attributes.has("_missing_")) return undefined;
    if (!valueTypes.has(model)) {
      const types = new Set(model.members.map((member) => member.value?.type));
      valueTypes.set(model, types.size === 1 ? [...types][0] : undefined);
    }
    const type = valueTypes.get(model);
    return type === undefined ? undefined : anyOfType(type);
  }
}

/** What an unknown call gives, such as aenum's `constant(3)`, is only likely to become a member. */
function mayBeNoMember(subject: Subject | undefined): boolean {
  return subject?.kind === "member" && !subject.model.complete && subject.member.value === undefined;
}

function goesThroughHook({ metaclassAttributes, version }: EnumModel, name: string): boolean {
  return isServedByMetaclass(name, version) && metaclassAttributes.has("__getattr__");
}

/** Asking an enum for a name that it does not declare would run the whole class again, only to fail. */
function lacks(owner: Subject | undefined, name: string): boolean {
  if (owner?.kind !== "enum" || name.startsWith("_")) return false;
  const { model } = owner;
  if (!model.complete || model.opaque || model.metaclassAttributes.size > 0) return false;
  return !model.memberByName.has(name) && !model.attributes.has(name);
}

/** Whether lookups and bit operations give nothing but members. */
function yieldsMembers({ model }: EnumSubject): boolean {
  const overrides = ["__or__", "__and__", "__xor__", "__invert__"].some((name) => model.attributes.has(name));
  const intercepts =
    model.metaclassAttributes.has("__call__") || model.metaclassAttributes.has("__getitem__");
  return !model.opaque && model.boundary !== "EJECT" && !overrides && !intercepts;
}
