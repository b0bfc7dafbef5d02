import assert from "node:assert/strict";
import { createNodeHost } from "../../src/host/node-host.js";
import { createPythonParser } from "../../src/python/syntax/parser.js";

export const parser = await createPythonParser(createNodeHost().parserAssets);

const UNPLACED = new Set(["logical", "value", "capture", "or", "as", "structure", undefined]);

function describeNode(node, text: string) {
  if (Array.isArray(node)) return node.map((item) => describeNode(item, text));
  if (typeof node === "bigint") return `0x${node.toString(16)}`;
  if (typeof node !== "object") return node;
  const { start, end, ...fields } = node;
  if (node.kind === "group") return describeNode(node.inner, text);
  if (node.kind === "opaque") return { kind: "opaque", span: [start, end] };
  if (!node.kind && typeof node.name === "string") {
    assert.equal(
      text
        .slice(start, end)
        .normalize("NFKC")
        .replace(/[\s\\]/g, ""),
      node.name,
    );
    return node.name;
  }
  if (node.kind === "float" || node.kind === "imaginary")
    fields.value = Buffer.from(Float64Array.of(node.value).buffer).reverse().toString("hex");
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  const described = Object.fromEntries(entries.map(([key, value]) => [key, describeNode(value, text)]));
  return start === undefined || UNPLACED.has(node.kind) ? described : { ...described, span: [start, end] };
}

const depthOf = (statement) => (statement.parent ? depthOf(statement.parent) + 1 : 0);

/** The counterpart of `describe` in fixtures/describe.py. */
export function describeText(text: string) {
  return parser.outline(text).statements.map((statement) => ({
    depth: depthOf(statement),
    syntax: describeNode(statement.syntax, text),
    ...(["simple", "string", "import", "from"].includes(statement.keyword) && {
      span: [statement.start, statement.end],
    }),
  }));
}
