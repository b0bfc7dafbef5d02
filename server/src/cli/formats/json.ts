import type { Location } from "../location.js";
import { printableJson } from "../printable.js";
import type { Output } from "../terminal.js";
import type { Format } from "./format.js";

/** Writes one JSON array, a few items at a time. */
export class JsonArray {
  private isEmpty = true;

  constructor(private readonly output: Output) {}

  add(items: readonly unknown[]): void {
    if (items.length === 0) return;
    const withoutBrackets = printableJson(items).slice("[".length, -"\n]".length);
    this.output.write((this.isEmpty ? "[" : ",") + withoutBrackets);
    this.isEmpty = false;
  }

  close(): void {
    this.output.line(this.isEmpty ? "[]" : "\n]");
  }
}

function fieldsOf({ file, cell, start, end, message }: Location & { readonly message: string }) {
  return { file, cell, message, start, end };
}

export function jsonFormat(output: Output): Format {
  const array = new JsonArray(output);
  return {
    add(diagnostics) {
      array.add(
        diagnostics.map((diagnostic) => {
          const { file, cell, rule, severity, message, start, end, fixes, related } = diagnostic;
          return { file, cell, rule, severity, message, start, end, fixes, related: related.map(fieldsOf) };
        }),
      );
    },
    finish() {
      array.close();
    },
  };
}
