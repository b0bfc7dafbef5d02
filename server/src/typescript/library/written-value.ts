import type { Payload } from "@enumlens/runtime/rules";
import type TS from "typescript";
import type { Entry, Spelling } from "../../model/enum-model.js";
import { plainSpelling } from "../spelling.js";
import type { Definition } from "./definition.js";
import type { Unresolved } from "./numbering.js";
import type { Assigned } from "./source.js";

/** What stands to the right of a name, with the library's markers read. */
export interface WrittenValue {
  readonly payload: Payload;
  readonly spelling: Spelling;
  readonly value?: Unresolved;
  readonly unwrapped?: bigint | undefined;
  readonly wrapper?: Entry["wrapper"];
  /** The arguments of `alias()` or `combine()`. */
  readonly names?: readonly TS.Expression[];
  /** The second argument of `member()`. */
  readonly data?: TS.Expression | undefined;
  /** It is unknown, and of a kind that may turn out to be a function. */
  readonly doubtful?: boolean;
}

function readExpression(definition: Definition, written: TS.Expression, isWrapped: boolean): WrittenValue {
  const { file, expressions, data } = definition;
  const { ts } = file;
  const markerOf = (node: TS.Expression): string | undefined =>
    expressions.imports.calleeOf(expressions.follow(node));
  const node = expressions.follow(written);
  const marker = expressions.imports.calleeOf(node);
  if (marker === "auto") return { payload: "value", spelling: "auto", value: "auto" };
  if (ts.isCallExpression(node) && !node.arguments.some(ts.isSpreadElement)) {
    const [first, second] = node.arguments;
    if (marker === "alias" && first) return { payload: "value", spelling: "member", names: [first] };
    if (marker === "combine") return { payload: "value", spelling: "combination", names: node.arguments };
    if ((marker === "member" || marker === "nonmember") && first && !isWrapped) {
      const inner = readExpression(definition, first, true);
      return { ...inner, payload: marker, wrapper: marker, data: second, doubtful: false };
    }
  }

  const spelling = plainSpelling(ts, written);
  const items = expressions.itemsOf(node);
  if (items?.some((item) => item && markerOf(item) === "auto")) {
    const value = items.map((item) => item && (markerOf(item) === "auto" ? "auto" : data.of(item)));
    return { payload: "value", spelling: "auto", value };
  }
  const value = data.of(node);
  const isData =
    ts.isTemplateExpression(node) || ts.isPrefixUnaryExpression(node) || ts.isNewExpression(node);
  return {
    payload: value?.value.type === "function" ? "descriptor" : "value",
    spelling,
    value,
    unwrapped: expressions.constantOf(node)?.unwrapped,
    doubtful: !value && !isData,
  };
}

export function readWrittenValue(definition: Definition, assigned: Assigned): WrittenValue {
  switch (assigned.kind) {
    case "expression":
      return readExpression(definition, assigned.node, false);
    case "method":
      return { payload: "descriptor", spelling: "literal", value: definition.data.ofFunction(assigned.node) };
    case "auto":
      return { payload: "value", spelling: "auto", value: "auto" };
    case "unknown":
      return { payload: "value", spelling: "expression", doubtful: true };
    case "generated":
      return { payload: "value", spelling: "generated" };
    case "marker":
      return { payload: "nonmember", spelling: "generated", wrapper: "nonmember" };
  }
}
