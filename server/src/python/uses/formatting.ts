import type { Formatting } from "../../model/use.js";
import type { Argument, Expression, ExpressionOf, StringPart } from "../syntax/ast.js";
import { ungrouped, type Site } from "./site.js";

/** An expression that is turned into text, and how. */
type Formatted = Pick<Formatting, "through" | "specification"> & { readonly value: Expression };

const FORMAT_FIELD = /\{\{|\}\}|\{([^{}!:]*)(?:!(.))?(?::((?:[^{}]|\{[^{}]*\})*))?\}/g;
const PERCENT_FIELD = /%(?:\(([^)]*)\))?[-#0 +]*(\*|\d*)(?:\.(\*|\d*))?[hlL]?(.)/g;

function field(
  value: Expression | undefined,
  conversion: string | undefined,
  specification: string | undefined,
): Formatted[] {
  if (!value || (conversion !== undefined && conversion !== "s")) return [];
  return [
    conversion ? { value, through: "str", specification: "" } : { value, through: "format", specification },
  ];
}

function inTemplate(parts: readonly StringPart[]): Formatted[] {
  return parts.flatMap((part) => {
    if (typeof part === "string") return [];
    const [first = "", second] = part.format ?? [];
    return field(part.value, part.conversion, typeof first === "string" && !second ? first : undefined);
  });
}

function inFormatCall(template: string, args: readonly Argument[]): Formatted[] {
  if (args.some((argument) => argument.unpack === "*")) return [];
  let next = 0;
  return Array.from(template.matchAll(FORMAT_FIELD)).flatMap(([, key, conversion, specification = ""]) => {
    if (key === undefined) return [];
    const position = /^(?:$|[.[])/.test(key) ? next++ : Number(key);
    next += specification.split("{}").length - 1;
    if (/[.[]/.test(key)) return [];
    const argument = args.find(({ keyword, unpack }, index) =>
      keyword ? keyword.name === key : !unpack && index === position,
    );
    return field(argument?.value, conversion, specification.includes("{") ? undefined : specification);
  });
}

function inPercent(template: string, values: Expression): Formatted[] {
  const items = values.kind === "tuple" ? values.items : [values];
  if (items.some((item) => item.kind === "starred")) return [];
  const pairs = values.kind === "dict" ? values.pairs : [];
  let next = 0;
  return Array.from(template.matchAll(PERCENT_FIELD)).flatMap(([, name, width, precision, conversion]) => {
    if (conversion === "%") return [];
    next += Number(width === "*") + Number(precision === "*");
    const value =
      name === undefined
        ? items[next++]
        : pairs.find(({ key }) => key?.kind === "str" && key.value === name)?.value;
    return field(value, conversion, "");
  });
}

function inCall({ callee, args }: ExpressionOf<"call">, site: Site): Formatted[] {
  if (callee.kind === "attribute") {
    const template = ungrouped(callee.object);
    return callee.name.name === "format" && template.kind === "str" ? inFormatCall(template.value, args) : [];
  }
  if (callee.kind !== "name" || (callee.name !== "str" && callee.name !== "format")) return [];
  const [first, second] = args;
  if (
    !first ||
    args.some((argument) => argument.keyword ?? argument.unpack) ||
    !site.enumSubjectOf(first.value)
  )
    return [];
  if (site.qualifiedName(callee) !== `builtins.${callee.name}`) return [];
  if (callee.name === "str") return second ? [] : field(first.value, "s", "");
  return field(
    first.value,
    undefined,
    !second ? "" : second.value.kind === "str" ? second.value.value : undefined,
  );
}

/** What an f-string, `%`, `str.format`, `format()` or `str()` turns into text. */
export function formattedIn(expression: Expression, site: Site): readonly Formatted[] {
  if (expression.kind === "fstring") return inTemplate(expression.parts);
  if (expression.kind === "call") return inCall(expression, site);
  if (expression.kind !== "binary" || expression.operator !== "%") return [];
  const template = ungrouped(expression.left);
  return template.kind === "str" ? inPercent(template.value, ungrouped(expression.right)) : [];
}
