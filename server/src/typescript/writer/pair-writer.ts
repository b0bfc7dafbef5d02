import type { EnumModel, Member } from "../../model/enum-model.js";
import type {
  NewAccessor,
  NewMember,
  PairAddition,
  PairWriter,
  PartnerValue,
} from "../../model/pair-writer.js";
import type { TextEdit } from "../../model/source.js";
import type { Change } from "../../model/writer.js";
import { isAmbient } from "../scopes.js";
import { addAccessorFunction } from "./accessor-function.js";
import { addAccessorGetter } from "./accessor-getter.js";
import { insertAfter, itemOf, type Item } from "./items.js";
import type { Printed, Printer } from "./printer.js";
import { extendSwitch } from "./switch-cases.js";

/** New members that go after the same one. */
interface Group {
  readonly item: Item | undefined;
  readonly texts: string[];
  readonly blankLine: boolean;
}

export class TypeScriptPairWriter implements PairWriter {
  readonly declaresMarkers = false;

  constructor(private readonly printer: Printer) {}

  add(model: EnumModel, { members, accessor }: PairAddition): Change | undefined {
    const { file, natives, made } = this.printer.enums;
    // An ambient enum describes an object that is built elsewhere, and `order` would have to list the partners.
    if (natives.get(model)?.declarations.some((each) => isAmbient(file.ts, each))) return undefined;
    if (members.length > 0 && made.get(model)?.options.options.has("order")) return undefined;

    const groups = new Map<Member, Group>();
    const needs = new Set<string>();
    for (const member of members) {
      const { after, startsGroup = false } = member;
      const group = groups.get(after) ?? { item: itemOf(file, after), texts: [], blankLine: startsGroup };
      const printed = this.printMember(model, member, group.item);
      if (!printed) return undefined;
      if (printed.needs) needs.add(printed.needs);
      group.texts.push(printed.text);
      groups.set(after, group);
    }
    const lead = accessor
      ? this.addAccessor(model, accessor)
      : () => extendSwitch(this.printer, model, members);
    if (!lead) return undefined;
    return () => [
      ...[...needs].flatMap((name) => this.printer.importOf(model, name) ?? []),
      ...[...groups].flatMap(([after, group]) => this.insert(model, after, group)),
      ...lead(),
    ];
  }

  memberText(model: EnumModel, name: string, value: PartnerValue): string | undefined {
    const after = model.members.at(-1);
    const item = after && itemOf(this.printer.enums.file, after);
    const printed = after && item && this.printMember(model, { name, value, after }, item);
    return printed && !printed.needs ? `${printed.text},` : undefined;
  }

  valueText(model: EnumModel, value: PartnerValue): string | undefined {
    const printed = this.printValue(
      model,
      value,
      model.members.findLast(({ spelling, references }) => spelling !== "auto" && references.length === 0),
    );
    return printed?.needs ? undefined : printed?.text;
  }

  private addAccessor(model: EnumModel, accessor: NewAccessor): Change | undefined {
    const { printer } = this;
    const [native, made] = [printer.enums.natives.get(model), printer.enums.made.get(model)];
    return native
      ? addAccessorFunction(printer, native, accessor)
      : made && addAccessorGetter(printer, made, accessor);
  }

  private insert(model: EnumModel, after: Member, { item, texts, blankLine }: Group): TextEdit[] {
    if (item) return insertAfter(this.printer.enums.file, item, texts, blankLine);
    const { end } = after.span;
    const separator = model.text[model.members[0]?.span.end ?? end] === "," ? ", " : " ";
    return [{ span: { start: end, end }, text: texts.map((text) => separator + text).join("") }];
  }

  /** Without `item`, the members stand in a string of names. */
  private printMember(
    model: EnumModel,
    { name, value, after }: NewMember,
    item: Item | undefined,
  ): Printed | undefined {
    const { ts } = this.printer.enums.file;
    const isAuto = value.kind === "auto";
    if (!item)
      return isAuto && after.spelling === "auto" && /^\p{ID_Continue}+$/u.test(name)
        ? { text: name }
        : undefined;
    const isListed = ts.isArrayLiteralExpression(item.node.parent);
    const key = isListed ? this.printer.string(name) : this.printer.key(name);
    if (isAuto && (ts.isEnumMember(item.node) || (isListed && !after.source?.value))) return { text: key };
    const printed = this.printValue(model, value, after);
    if (!printed) return undefined;
    const text = isListed
      ? `[${key}, ${printed.text}]`
      : `${key}${ts.isEnumMember(item.node) ? " =" : ":"} ${printed.text}`;
    return { ...printed, text };
  }

  private printValue(model: EnumModel, value: PartnerValue, like: Member | undefined): Printed | undefined {
    const { printer } = this;
    if (value.kind !== "marked") return printer.value(model, value, like);
    const { member, marker } = value;
    if (marker.name !== undefined && model.memberByName.has(marker.name))
      return printer.value(model, { kind: "members", names: [member, marker.name] }, like);
    if (model.form !== "native")
      return printer.value(model, { kind: "integer", value: value.value }, model.memberByName.get(member));
    const bit = printer.bit(model, marker.bit);
    return bit === undefined ? undefined : { text: `${printer.sibling(model, member)} | ${bit}` };
  }
}
