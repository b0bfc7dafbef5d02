import type { Expression, ExpressionOf, Statement } from "../syntax/ast.js";
import { childrenOf, expressionsOf, targetsOf } from "../syntax/walk.js";

/** What a statement does with the mutable data under a name. Once it `escapes`, anything may change it unseen. */
export type Effect = "reads" | "changes" | "escapes";

const READING_METHODS = new Set(
  "items keys values get copy index count union intersection difference issubset issuperset".split(" "),
);
const READING_CALLS =
  /^(len|sorted|reversed|enumerate|zip|list|tuple|dict|set|frozenset|map|filter|sum|any|all|print|repr|str|isinstance|namedtuple|\w*(Enum|Flag|Choices))$/;
/** Methods of other data that only read what they are given. */
const METHODS_THAT_READ_ARGUMENTS = /^(join|format|extend|update)$/;

const nameOf = (expression: Expression): string | undefined =>
  expression.kind === "name"
    ? expression.name
    : expression.kind === "attribute"
      ? expression.name.name
      : undefined;

/** Whether a call neither changes nor keeps one of its arguments. */
function onlyReads({ callee, args }: ExpressionOf<"call">, used: Expression): boolean {
  const given = args.find(({ value }) => value === used);
  if (given?.unpack) return true;
  const name = nameOf(callee) ?? "";
  if (name === "min" || name === "max")
    return args.filter((each) => !each.keyword).length === 1 && given === args[0];
  if (name === "fromkeys") return given === args[0];
  if (given?.keyword && (name === "dict" || name === "update")) return false;
  if (callee.kind !== "attribute" || !METHODS_THAT_READ_ARGUMENTS.test(name)) return READING_CALLS.test(name);
  // In `list.extend(data, more)` it is the one that changes.
  return !/^(list|dict|set)$/.test(nameOf(callee.object) ?? "");
}

/** `outer` lists the expressions around `used`, innermost last. */
function effectOfUse(
  used: Expression,
  outer: readonly Expression[],
  statement: Statement,
  isPart = false,
): Effect {
  const { syntax } = statement;
  const parent = outer.at(-1);
  const further = outer.slice(0, -1);
  // An item taken out of the data is nearly always a number or a string.
  const handedOn = isPart ? "reads" : "escapes";
  if (targetsOf(syntax).includes(used)) return isPart || syntax.kind === "augment" ? "changes" : "reads";
  if (!parent) return ["assign", "annotate", "return"].includes(syntax.kind) ? handedOn : "reads";
  switch (parent.kind) {
    case "subscript":
      return parent.object === used ? effectOfUse(parent, further, statement, true) : "reads";
    case "attribute":
      if (READING_METHODS.has(parent.name.name)) return "reads";
      return further.at(-1)?.kind === "call" ? "changes" : handedOn;
    case "call":
      return onlyReads(parent, used) ? "reads" : handedOn;
    case "group":
    case "conditional":
    case "logical":
      return effectOfUse(parent, further, statement, isPart);
    case "dict":
      return parent.pairs.some((pair) => !pair.key && pair.value === used) ? "reads" : handedOn;
    case "comprehension":
      return parent.element === used || parent.value === used ? handedOn : "reads";
    case "starred":
    case "binary":
    case "unary":
    case "comparison":
    case "fstring":
      return "reads";
    default:
      return handedOn;
  }
}

export function effectOn(name: string, statement: Statement): Effect {
  const { syntax } = statement;
  if (syntax.kind === "error") return "escapes";
  const effects = new Set<Effect>();
  const outer: Expression[] = [];
  const visit = (expression: Expression): void => {
    if (nameOf(expression) === name) {
      const effect = syntax.kind === "def" ? "escapes" : effectOfUse(expression, outer, statement);
      // A replay does not reach into a scope of its own.
      const isHidden =
        expression.kind === "attribute" ||
        outer.some(({ kind }) => kind === "lambda" || kind === "comprehension");
      effects.add(effect === "changes" && isHidden ? "escapes" : effect);
    }
    outer.push(expression);
    childrenOf(expression).forEach(visit);
    outer.pop();
  };
  expressionsOf(syntax).forEach(visit);
  return effects.has("escapes") ? "escapes" : effects.has("changes") ? "changes" : "reads";
}
