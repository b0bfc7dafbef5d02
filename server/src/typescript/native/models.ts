import {
  isEvidentlyFlags,
  judgeNativeName,
  type NativeKind,
  type NativeNumber,
} from "@enumlens/runtime/rules";
import type TS from "typescript";
import type { Attribute, EnumModel } from "../../model/enum-model.js";
import { MemberTable, type Draft } from "../member-table.js";
import type { ParsedFile } from "../parsed-file.js";
import { hasModifier, isAmbient, writtenName, type Binding } from "../scopes.js";
import { primitiveValue } from "../values.js";
import type { NativeEvaluator } from "./evaluator.js";
import { findAccessors, pairAttributes, type NativeAccessor } from "./accessors.js";
import { memberNamedBy, readMember } from "./read-member.js";

export interface NativeEnum {
  readonly model: EnumModel;
  readonly binding: Binding;
  readonly declarations: readonly [TS.EnumDeclaration, ...TS.EnumDeclaration[]];
  readonly accessors: readonly NativeAccessor[];
}

function kindOf({ ts }: ParsedFile, declaration: TS.EnumDeclaration): NativeKind {
  if (hasModifier(ts, declaration, ts.ModifierFlags.Const)) return "const";
  return isAmbient(ts, declaration) ? "ambient" : "object";
}

/** In a module, `declare module "other"` adds to enums whose first members are elsewhere. */
function augmentsModule({ ts, tree }: ParsedFile, declaration: TS.EnumDeclaration): boolean {
  const isQuoted = (node: TS.Node): boolean => ts.isModuleDeclaration(node) && ts.isStringLiteral(node.name);
  return ts.isExternalModule(tree) && ts.findAncestor(declaration, isQuoted) !== undefined;
}

/** The enums of which the file joins two members, as `Mode.Read | Mode.Write`. */
function combinedEnums(file: ParsedFile): Set<Binding> {
  const ownerOf = (node: TS.Expression): Binding | undefined => {
    const member = memberNamedBy(file, node);
    return member && file.scopes.bindingOf(member.parent);
  };
  const combined = new Set<Binding>();
  for (const { left, right } of file.unions) {
    const owner = ownerOf(left);
    if (owner && owner === ownerOf(right)) combined.add(owner);
  }
  return combined;
}

function buildModel(
  file: ParsedFile,
  evaluator: NativeEvaluator,
  { binding, declarations, accessors }: Omit<NativeEnum, "model">,
  combined: boolean,
): EnumModel {
  const { ts, source } = file;
  const table = new MemberTable(file, false);
  const numbers: NativeNumber[] = [];
  let complete = true;
  let holdsOnlyIntegers = true;
  for (const declaration of declarations) {
    const kind = kindOf(file, declaration);
    complete &&= !file.hasError(declaration.name.end, declaration.end - 1);
    complete &&= file.isClosed(declaration.members, declaration) && !augmentsModule(file, declaration);
    for (const member of declaration.members) {
      const name = writtenName(ts, member.name);
      const span = file.nameSpanOf(member.name);
      const constant = evaluator.valueOf(member);
      const value = constant && primitiveValue(constant.value);
      const { notation, spelling, references } = readMember(file, member, binding);
      const draft: Draft = {
        name: name ?? member.name.getText(file.tree),
        source: {
          statement: file.spanOf(member),
          name: span,
          value: member.initializer && file.spanOf(member.initializer),
        },
        span,
        spelling,
        references,
        assigned: value,
        unwrapped: constant?.unwrapped,
      };
      if (name === undefined || evaluator.isDamaged(member)) {
        table.addOther(draft, "unknown");
        complete = false;
        continue;
      }
      const violation = judgeNativeName(name, table.members, kind);
      if (violation) {
        const earlier = table.members.get(name);
        const related = earlier && { path: source.path, span: earlier.span };
        table.faults.push({
          violation,
          span,
          entry: table.addOther(draft, "rejected"),
          related,
          excused: false,
        });
        continue;
      }
      table.addMember(draft, value);
      if (value?.integer !== undefined) numbers.push({ integer: value.integer, notation });
      else if (value) holdsOnlyIntegers = false;
    }
  }
  const [first] = declarations;
  const attributes = new Map<string, Attribute>();
  const model: EnumModel = table.toModel(
    {
      name: first.name.text,
      form: "native",
      span: file.spanOf(first),
      nameSpan: file.spanOf(first.name),
      parts: declarations.map((declaration) => file.spanOf(declaration)),
      isFlag: holdsOnlyIntegers && isEvidentlyFlags(first.name.text, numbers, combined),
      complete,
      attributes,
    },
    ({ repr }) => ({ kind: "other", stray: repr }),
  );
  for (const attribute of pairAttributes(file, model, accessors)) attributes.set(attribute.name, attribute);
  return model;
}

/** The file's native enums in source order, with merged declarations as one. */
export function findNativeEnums(file: ParsedFile, evaluator: NativeEvaluator): NativeEnum[] {
  const merged = new Map<Binding, [TS.EnumDeclaration, ...TS.EnumDeclaration[]]>();
  for (const declaration of file.enums) {
    // Without a name and a brace, it is a word that is still being typed.
    if (!declaration.name.text || file.source.text[declaration.members.pos - 1] !== "{") continue;
    const binding = file.scopes.bindingOf(declaration);
    const declarations = merged.get(binding);
    if (declarations) declarations.push(declaration);
    else merged.set(binding, [declaration]);
  }
  if (merged.size === 0) return [];
  const combined = combinedEnums(file);
  const accessorsOf = findAccessors(file, evaluator);
  return [...merged].map(([binding, declarations]) => {
    const declared = { binding, declarations, accessors: accessorsOf.get(binding) ?? [] };
    return { ...declared, model: buildModel(file, evaluator, declared, combined.has(binding)) };
  });
}
