import { hasTrait } from "@enumlens/runtime/rules";
import type { Analysis } from "../../../model/analysis.js";
import type { Decorator, Entry, EnumModel } from "../../../model/enum-model.js";
import { textOf } from "../../../model/source.js";
import { unsafeFix, type Report, type Rule } from "../../rule.js";
import { code } from "../../wording.js";
import { hasConstructor, pythonClassesOf } from "./shared/enums.js";

export const brokenEquality: Rule = {
  name: "broken-equality",
  severity: "warning",
  summary: "`@dataclass` on an enum, or `__eq__` without `__hash__`",
  explanation: `
    \`@dataclass\` writes an \`__eq__\` that compares fields. An enum has members and no fields, so all its members
    compare equal. A class that defines \`__eq__\` and no \`__hash__\` is unhashable, so its members cannot be keys
    of a dict or items of a set.

    A dataclass as a mixin is the supported way to give members fields, and is not reported. Neither is
    \`@dataclass(eq=False)\`.

    The fixes remove the decorator or add a \`__hash__\`. They are unsafe, as they change behaviour.`,
  examples: [
    {
      bad: `
        from dataclasses import dataclass
        from enum import Enum

        @dataclass
        class Sail(Enum):
            MAIN = 1
            JIB = 2`,
      good: `
        from enum import Enum

        class Sail(Enum):
            MAIN = 1
            JIB = 2`,
    },
  ],
  whenToDisable:
    "For an enum that must be unhashable, write `__hash__ = None`, which says so, and leave the rule on.",
  *check(view, analysis) {
    for (const model of pythonClassesOf(view)) {
      if (model.decorators.length === 0 && !model.attributes.has("__eq__")) continue;
      const own = (name: string) =>
        model.entries.find((entry) => entry.name === name && entry.form !== "annotation");
      const equality = own("__eq__");
      const decorator = model.decorators.find(({ name }) => name === "dataclasses.dataclass");
      if (decorator && !equality) yield* reportDataclass(model, decorator, analysis);
      else if (equality && !own("__hash__") && !decorator && !model.opaque)
        yield reportUnhashable(model, equality, analysis);
    }
  },
};

function reportDataclass(model: EnumModel, decorator: Decorator, { writer }: Analysis): Report[] {
  const written = textOf(model.text, decorator.span);
  if (/\beq\s*=(?!\s*True\b)|\*\*/.test(written)) return [];
  const isHashable =
    /\b(?:frozen|unsafe_hash)\s*=(?!\s*False\b)/.test(written) ||
    model.attributes.get("__hash__")?.inherited === false;
  // Annotations without a value are fields, which a constructor may set, and which then tell members apart.
  const hasFields = model.entries.some(({ form }) => form === "annotation") || mayInheritFields(model);
  const [first, second] = model.members
    .filter(({ aliasOf }) => aliasOf === undefined)
    .map(({ name }) => `${model.name}.${name}`);
  const equal =
    second === undefined ? "all its members compare equal" : `${code(`${first ?? ""} == ${second}`)} is true`;
  const effects = [
    ...(hasFields ? [] : [equal]),
    ...(isHashable ? [] : ["no member can be in a set or be a dict's key"]),
  ];
  if (effects.length === 0) return [];
  const message = `\`@dataclass\` replaces the equality of ${code(model.name)}, so ${effects.join(", and ")}.`;
  const remove = hasFields
    ? undefined
    : unsafeFix("Remove `@dataclass`", writer.classes?.removeDecorator(decorator));
  return [{ message, span: decorator.span, fixes: [remove] }];
}

/** A base may be a dataclass and hand its fields down. */
function mayInheritFields(model: EnumModel): boolean {
  const isBuiltIn = (name: string) => /^(?:(?:Int|Str)?Enum|(?:Int)?Flag|int|str|float|bytes)$/.test(name);
  if (model.bases.every(({ name }) => isBuiltIn(name))) return false;
  return (
    !hasTrait("dataclass-is-data-type", model.version) ||
    model.opaque ||
    hasConstructor(model) ||
    !isBuiltIn(model.dataType ?? "Enum")
  );
}

function reportUnhashable(model: EnumModel, equality: Entry, { writer }: Analysis): Report {
  // Such an `__eq__` nearly always compares with the value, and equal objects must hash alike.
  const hashesValues = model.members.every(({ value }) => !/^(?:list|dict|set)$/.test(value?.type ?? ""));
  const lines = ["def __hash__(self):", `\treturn hash(self.${hashesValues ? "value" : "name"})`];
  return {
    message: `\`__eq__\` without \`__hash__\` makes ${code(model.name)} unhashable, so putting a member in a set or using it as a dict's key raises TypeError.`,
    span: equality.span,
    fixes: [unsafeFix("Add `__hash__`", writer.classes?.addStatement(model, lines, equality))],
  };
}
