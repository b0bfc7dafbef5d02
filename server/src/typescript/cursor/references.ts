import { flagShape, invertFlags, resolveFlags, type FlagShape } from "@enumlens/runtime/rules";
import type TS from "typescript";
import type { Reference } from "../../model/cursor.js";
import type { EnumModel, Outcome } from "../../model/enum-model.js";
import type { Subject } from "../../model/subject.js";
import type { FileEnums } from "../file-enums.js";
import { fold } from "../fold.js";
import { primitiveDatum } from "../library/data.js";
import { memberNamedBy } from "../native/read-member.js";
import { writtenName } from "../scopes.js";
import { bare } from "../spelling.js";
import { primitiveValue } from "../values.js";

type Meaning = Omit<Reference, "span" | "within">;

const FLAG_METHODS: Readonly<Partial<Record<string, (left: bigint, right: bigint) => bigint>>> = {
  or: (left, right) => left | right,
  and: (left, right) => left & right,
  xor: (left, right) => left ^ right,
};
const MAX_DEPTH = 200;

function bitsOf(subject: Subject | undefined): bigint | undefined {
  if (subject?.kind === "flags") return subject.bits;
  return subject?.kind === "member" ? subject.member.value?.integer : undefined;
}

function shapeOf({ members }: EnumModel): FlagShape {
  return flagShape(
    members.flatMap(({ name, aliasOf, value }) =>
      aliasOf === undefined && value?.integer !== undefined ? { name, bits: value.integer } : [],
    ),
  );
}

function fromOutcome(model: EnumModel, outcome: Outcome | undefined): Meaning | undefined {
  return outcome?.kind === "member" || outcome?.kind === "flags"
    ? { subject: { ...outcome, model } }
    : undefined;
}

function memberOf(model: EnumModel, name: string | undefined): Meaning | undefined {
  const named = name === undefined ? undefined : model.memberByName.get(name);
  const member = named && model.memberByName.get(named.aliasOf ?? named.name);
  return member && { subject: { kind: "member", model, member }, named };
}

/** Tells what the code under the cursor stands for. */
export class References {
  constructor(private readonly enums: FileEnums) {}

  at(offset: number): Reference | undefined {
    const { file } = this.enums;
    const { ts } = file;
    // A cursor just after a word is still on it.
    const isAfterWord = /^[\w$](?![\w$])/.test(file.source.text.slice(Math.max(0, offset - 1), offset + 1));
    const token = file.nodeAt(isAfterWord ? offset - 1 : offset);
    if (token === file.tree || offset < token.getStart(file.tree)) return undefined;
    const { parent } = token;
    const isProperty =
      (ts.isPropertyAccessExpression(parent) && parent.name === token) ||
      (ts.isElementAccessExpression(parent) && parent.argumentExpression === token) ||
      (ts.isBinaryExpression(parent) && parent.operatorToken === token);
    let node = isProperty ? parent : token;
    if (!ts.isExpression(node) || (!isProperty && (parent as TS.NamedDeclaration).name === token))
      return undefined;
    if (isProperty && ts.isCallExpression(node.parent) && node.parent.expression === node) node = node.parent;
    const meaning = ts.isExpression(node) ? this.meaningOf(node, 0) : undefined;
    if (!meaning) return undefined;
    const isName = meaning.named ?? meaning.through ?? meaning.subject.kind === "enum";
    return {
      ...meaning,
      span: isName ? file.nameSpanOf(token) : file.spanOf(node),
      within: this.around(node, meaning),
    };
  }

  /** The largest expression around the node that gives flags of the same enum. */
  private around(node: TS.Node, { subject }: Meaning): Reference | undefined {
    const { file } = this.enums;
    if (subject.kind === "value" || subject.kind === "enum" || !subject.model.isFlag) return undefined;
    const outers: TS.Expression[] = [];
    for (let outer = node.parent; file.ts.isExpression(outer); outer = outer.parent) outers.push(outer);
    for (const outer of outers.slice(0, MAX_DEPTH).reverse()) {
      const meaning = bare(file.ts, outer) === node ? undefined : this.meaningOf(outer, 0);
      if (
        meaning &&
        bitsOf(meaning.subject) !== undefined &&
        "model" in meaning.subject &&
        meaning.subject.model === subject.model
      )
        return { subject: meaning.subject, span: file.spanOf(outer) };
    }
    return undefined;
  }

  private meaningOf(written: TS.Expression, depth: number): Meaning | undefined {
    const { enums } = this;
    const { ts } = enums.file;
    const node = bare(ts, written);
    if (depth > MAX_DEPTH) return undefined;
    const declared = memberNamedBy(enums.file, node);
    const native = declared && enums.nativeOf(declared.parent);
    if (native) return memberOf(native, writtenName(ts, declared.name));
    const model = enums.enumOf(node);
    if (model) return ts.isCallExpression(node) ? undefined : { subject: { kind: "enum", model } };
    if (ts.isBinaryExpression(node)) return this.nativeFlags(node);
    if (ts.isCallExpression(node)) return this.called(node, depth + 1);
    if (ts.isPropertyAccessExpression(node)) return this.property(node.expression, node.name.text, depth + 1);
    if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
      return this.property(node.expression, node.argumentExpression.text, depth + 1);
    const value = enums.library?.expressions.follow(node);
    const subject = value && value !== node ? this.meaningOf(value, depth + 1)?.subject : undefined;
    return subject && { subject };
  }

  private property(owner: TS.Expression, name: string, depth: number): Meaning | undefined {
    const subject = this.meaningOf(owner, depth)?.subject;
    if (subject?.kind === "enum") return memberOf(subject.model, name);
    if (subject?.kind !== "member" || subject.model.form === "native") return undefined;
    const through = subject.model.attributes.get(name);
    const meaning = fromOutcome(subject.model, through?.read?.(subject.member));
    return meaning && { ...meaning, through };
  }

  /** `Color.fromValue(1)`, `Color.fromName("RED")`, and the operations of a flag. */
  private called({ expression, arguments: given }: TS.CallExpression, depth: number): Meaning | undefined {
    const { library, file } = this.enums;
    if (!library || !file.ts.isPropertyAccessExpression(expression)) return undefined;
    const subject = this.meaningOf(expression.expression, depth)?.subject;
    if (!subject || subject.kind === "value" || subject.model.form !== "runtime") return undefined;
    const { model } = subject;
    const method = expression.name.text;
    if (model.attributes.has(method)) return undefined;
    const lookUp = (value: Parameters<typeof primitiveDatum>[0] | undefined): Meaning | undefined =>
      value === undefined ? undefined : fromOutcome(model, model.lookup(primitiveDatum(value).value));
    if (subject.kind === "enum") {
      const value = given[0] && library.expressions.constantOf(given[0])?.value;
      if (method === "fromValue" || method === "tryFromValue") return lookUp(value);
      const named = method === "fromName" && typeof value === "string" ? memberOf(model, value) : undefined;
      return named && { subject: named.subject };
    }
    let bits = bitsOf(subject);
    if (bits === undefined || !model.boundary || !model.complete) return undefined;
    if (method === "invert") return lookUp(invertFlags(bits, shapeOf(model), model.boundary));
    const operate = Object.hasOwn(FLAG_METHODS, method) ? FLAG_METHODS[method] : undefined;
    for (const argument of given) {
      const other = this.meaningOf(argument, depth)?.subject;
      const operand = other && "model" in other && other.model === model ? bitsOf(other) : undefined;
      if (!operate || operand === undefined) return undefined;
      bits = operate(bits, operand);
    }
    return operate && lookUp(bits);
  }

  /** `Mode.Read | Mode.Write`: bitwise operators over members of one native set of flags. */
  private nativeFlags(node: TS.BinaryExpression): Meaning | undefined {
    const { enums } = this;
    const { file } = enums;
    if (!["|", "&", "^"].includes(node.operatorToken.getText(file.tree))) return undefined;
    const models = new Set<EnumModel | undefined>();
    const constant = fold(file.ts, node, (leaf) => {
      const member = memberNamedBy(file, leaf);
      models.add(member && enums.nativeOf(member.parent));
      return member && enums.evaluator.valueOf(member);
    });
    const [model] = models;
    const value = constant && primitiveValue(constant.value);
    if (!model?.isFlag || models.size > 1 || value?.integer === undefined) return undefined;
    const bits = value.integer;
    const resolution = bits > 0n ? resolveFlags(bits, shapeOf(model), "KEEP") : undefined;
    const name = resolution?.kind === "flags" ? resolution.name : undefined;
    return fromOutcome(model, model.lookup(value)) ?? { subject: { kind: "flags", model, bits, name } };
  }
}
