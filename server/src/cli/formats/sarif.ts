import { isAbsolute } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Sarif from "sarif";
import manifest from "../../../../package.json" with { type: "json" };
import { explainRule, RULES } from "../../lint/catalog.js";
import type { Rule } from "../../lint/rule.js";
import type { Diagnostic, Trouble } from "../diagnostic.js";
import type { Location } from "../location.js";
import { printableJson } from "../printable.js";
import type { Output } from "../terminal.js";
import type { Format } from "./format.js";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const LEVELS = { error: "error", warning: "warning", hint: "note" } as const;
const BASE = "%SRCROOT%";

/** In SARIF, `[text](target)` is a link and `{0}` a placeholder, even in plain text. */
function messageOf(text: string): Sarif.Message {
  return { text: text.replace(/\[([^[\]]*)\](?=\()/g, "\\[$1\\]").replace(/\{\d+\}/g, "{$&}") };
}

function artifactOf(file: string): Sarif.ArtifactLocation {
  if (isAbsolute(file)) return { uri: pathToFileURL(file).href };
  return { uri: file.split("/").map(encodeURIComponent).join("/"), uriBaseId: BASE };
}

function physicalLocationOf({ file, start, end, savedLine }: Location): Sarif.PhysicalLocation {
  const region =
    savedLine === undefined
      ? { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column }
      : { startLine: savedLine };
  return { artifactLocation: artifactOf(file), region };
}

function resultOf(diagnostic: Diagnostic): Sarif.Result {
  return {
    ruleId: diagnostic.rule,
    ruleIndex: RULES.findIndex(({ name }) => name === diagnostic.rule),
    level: LEVELS[diagnostic.severity],
    message: messageOf(diagnostic.message),
    locations: [{ physicalLocation: physicalLocationOf(diagnostic) }],
    relatedLocations: diagnostic.related.map((related, index) => ({
      id: index + 1,
      physicalLocation: physicalLocationOf(related),
      message: messageOf(related.message),
    })),
  };
}

function descriptorOf(rule: Rule): Sarif.ReportingDescriptor {
  const page = explainRule(rule);
  return {
    id: rule.name,
    shortDescription: { text: rule.summary },
    fullDescription: { text: `${rule.summary}.` },
    help: { text: page, markdown: page },
    defaultConfiguration: { level: LEVELS[rule.severity] },
  };
}

function notificationOf({ file, position, message }: Trouble): Sarif.Notification {
  const region = position && { startLine: position.line, startColumn: position.column };
  const physicalLocation = { artifactLocation: artifactOf(file), region };
  return { level: "error", message: messageOf(message), locations: [{ physicalLocation }] };
}

export function sarifFormat(output: Output): Format {
  const results: Sarif.Result[][] = [];
  return {
    add(diagnostics) {
      // A copy, because a slice of a string keeps the whole file in memory.
      results.push(structuredClone(diagnostics.map(resultOf)));
    },
    finish(troubles) {
      const run: Sarif.Run = {
        tool: { driver: { name: "Enumlens", version: manifest.version, rules: RULES.map(descriptorOf) } },
        invocations: [
          {
            executionSuccessful: troubles.length === 0,
            toolExecutionNotifications: troubles.map(notificationOf),
          },
        ],
        originalUriBaseIds: { [BASE]: { uri: pathToFileURL("./").href } },
        columnKind: "unicodeCodePoints",
        newlineSequences: ["\r\n", "\n", "\r"],
        results: results.flat(),
      };
      output.line(printableJson({ $schema: SCHEMA, version: "2.1.0", runs: [run] } satisfies Sarif.Log));
    },
  };
}
