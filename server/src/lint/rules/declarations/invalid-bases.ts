import { hasTrait } from "@enumlens/runtime/rules";
import type { EnumModel } from "../../../model/enum-model.js";
import type { ClassWriter } from "../../../model/writer.js";
import { unsafeFix, type Report, type Rule } from "../../rule.js";
import { code, listed } from "../../wording.js";
import { definingFails, faultsOf, otherPlace, type FaultOf } from "./shared/faults.js";

const KINDS = [
  "extends-members",
  "base-order",
  "several-data-types",
  "final-data-type",
  "missing-data-type",
  "inconsistent-bases",
] as const;

export const invalidBases: Rule = {
  name: "invalid-bases",
  severity: "error",
  summary: "Base classes that an enum cannot have",
  explanation: `
    An enum's bases are any mixins, then at most one data type, then an enum that has no members. Python raises
    \`TypeError\` when an enum with members is extended, when the enum does not stand last, and for two data types,
    for \`bool\`, and for \`ReprEnum\` without a data type.

    A base with only methods and annotations has no members, and can be extended.

    Where the intent is evident, a fix reorders the bases, replaces \`bool\` or adds the values' type.`,
  examples: [
    {
      bad: `
        from enum import Enum

        class Sail(Enum, str):
            MAIN = "main"`,
      good: `
        from enum import Enum

        class Sail(str, Enum):
            MAIN = "main"`,
    },
  ],
  whenToDisable: "Never: the class cannot be defined. A test that expects the exception is not reported.",
  *check(view, { writer }) {
    for (const [fault, model] of faultsOf(view, ...KINDS)) {
      const { cause, ...rest } = explain(fault, model, writer.classes);
      const isLookup =
        fault.violation.kind === "extends-members" &&
        model.form !== "class" &&
        hasTrait("call-looks-up-tuple", model.version);
      yield {
        ...rest,
        message: `${cause}, so ${definingFails(model, isLookup ? "ValueError" : "TypeError")}.`,
        span: fault.span,
      };
    }
  },
};

function explain(
  fault: FaultOf<(typeof KINDS)[number]>,
  model: EnumModel,
  classes: ClassWriter | undefined,
): { cause: string } & Pick<Report, "related" | "fixes"> {
  const { violation } = fault;
  const indexes = model.bases.map((_, index) => index);
  const rebase = (title: string, bases: readonly (number | string)[]) => [
    unsafeFix(title, classes?.setBases(model, bases)),
  ];
  switch (violation.kind) {
    case "extends-members":
      return {
        cause: `${code(violation.base)} has members and cannot be extended`,
        related: otherPlace(fault, `${code(violation.base)} gets its members here.`),
      };
    case "base-order": {
      const base = code(violation.base);
      const fixes = rebase(`Move ${base} to the front`, [...indexes.slice(-1), ...indexes.slice(0, -1)]);
      return { cause: `${base} is no enum and must stand before the base that is one`, fixes };
    }
    case "several-data-types":
      return {
        cause: `An enum has at most one data type and these bases bring ${listed(violation.types.map(code))}`,
      };
    case "final-data-type": {
      const asInt = indexes.map((index) => (model.bases[index]?.name === "bool" ? "builtins.int" : index));
      const fixes = asInt.includes("builtins.int") ? rebase("Use `int` as the data type", asInt) : [];
      return { cause: `${code(violation.type)} cannot be subclassed`, fixes };
    }
    case "missing-data-type": {
      const [type = "", ...others] = new Set(model.members.map(({ assigned }) => assigned?.type));
      const isEvident = others.length === 0 && ["int", "float", "str", "bytes"].includes(type);
      const fixes = isEvident
        ? rebase(`Add the data type ${code(type)}`, [`builtins.${type}`, ...indexes])
        : [];
      return { cause: "`ReprEnum` needs a data type such as `int` or `str` beside it", fixes };
    }
    case "inconsistent-bases": {
      const names = model.bases.map(({ name }) => name);
      const once = indexes.filter((index) => names.lastIndexOf(names[index] ?? "") === index);
      if (once.length < indexes.length)
        return { cause: "A base is listed twice", fixes: rebase("Remove the repeated base", once) };
      const isRedundant =
        names.length === 2 && names[0] === "Enum" && /^(?:Int|Str)Enum$|^(?:Int)?Flag$/.test(names[1] ?? "");
      return {
        cause: `${listed(violation.bases.map(code))} cannot be combined in this order`,
        fixes: isRedundant ? rebase("Remove the base `Enum`", [1]) : [],
      };
    }
  }
}
