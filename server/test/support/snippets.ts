import assert from "node:assert/strict";
import { applyEdits, fixSource } from "../../src/lint/apply-fixes.js";
import { check } from "../../src/lint/check.js";
import type { Finding } from "../../src/model/finding.js";
import { lineEnd, lineStart } from "../../src/model/lines.js";
import { analyzeText, program, type SnippetOptions } from "./workspace.js";

export interface CheckOptions extends SnippetOptions {
  /** Looks at this rule's findings only. Markers may then leave out its name. */
  rule?: string;
}

export interface FixOptions extends CheckOptions {
  /** Part of the fix's title; else the preferred fix of the first finding that has one is taken. */
  title?: string;
  /** What the fix must say of itself. */
  safe?: boolean;
}

const MARKER = /^( *(?:#|\/\/)(<?) *)(\^+) *(?:(error|warning|hint)\b *)?([a-z-]*)(?:: *(.*))?$/;

/**
 * Takes the marker lines out of a snippet. A marker is a comment with `^^^` under a finding's range (its first
 * line, if it has several), then `severity rule: part of the message`, each of them optional. After `#<` or `//<`
 * the range starts at the comment itself, for ranges too far left to be underlined.
 */
function readMarkers(snippet: string) {
  let [text, lastLine] = ["", 0];
  const markers = [];
  for (const line of program(snippet).split(/(?<=\n)/)) {
    const match = MARKER.exec(line.trimEnd());
    if (!match) {
      lastLine = text.length;
      text += line;
      continue;
    }
    const [, lead = "", fromComment, carets = "", severity, rule, message] = match;
    const start = lastLine + (fromComment ? line.search(/\S/) : lead.length);
    markers.push({ start, end: lastLine + lead.length + carets.length, severity, rule, message });
  }
  return { text, markers };
}

function findingsIn(text: string, options: CheckOptions): Finding[] {
  const { findings, failures } = check(analyzeText(text, options));
  assert.deepEqual(failures, []);
  return findings.filter(({ rule }) => rule === (options.rule ?? rule));
}

function underline(text: string, start: number, end: number, label: string) {
  const from = lineStart(text, start);
  const line = `${text.slice(0, start).split("\n").length}`.padStart(3);
  return `${line} ${text.slice(from, lineEnd(text, start))}\n    ${" ".repeat(start - from)}${"^".repeat(end - start)} ${label}`;
}

/** The snippet gets exactly the findings that its markers show, and none if it has no marker. Returns them. */
export function expectDiagnostics(snippet: string, options: CheckOptions = {}): Finding[] {
  const { text, markers } = readMarkers(snippet);
  const findings = findingsIn(text, options);
  const expected: string[] = [];
  const actual = findings.map(({ span, severity, rule, message }) => {
    const end = Math.min(span.end, lineEnd(text, span.start));
    const shown = underline(text, span.start, end, `${severity} ${rule}: ${message}`);
    const index = markers.findIndex(
      (marker) =>
        marker.start === span.start &&
        marker.end === end &&
        (marker.rule || options.rule) === rule &&
        (marker.severity ?? severity) === severity &&
        message.includes(marker.message ?? ""),
    );
    if (index >= 0 && markers.splice(index, 1)) expected.push(shown);
    return shown;
  });
  for (const { start, end, severity = "", rule, message = "" } of markers)
    expected.push(underline(text, start, end, `${severity} ${rule || options.rule}: ${message}`));
  assert.equal(actual.join("\n"), expected.join("\n"));
  return findings;
}

function fixesIn(text: string, options: FixOptions) {
  const findings = findingsIn(text, options);
  assert.notEqual(findings.length, 0, "The snippet has no finding.");
  const all = findings.flatMap(({ fixes }) => fixes);
  return { all, matching: all.filter(({ title }) => title.includes(options.title ?? "")) };
}

/** One fix turns `before` into `after`. Returns the fixed text. */
export function expectFix(before: string, after: string, options: FixOptions = {}): string {
  const { text } = readMarkers(before);
  const { all, matching } = fixesIn(text, options);
  const [fix] = matching;
  assert.ok(fix, `No such fix among: ${all.map(({ title }) => title).join("; ")}`);
  const fixed = applyEdits(text, fix.edits());
  assert.equal(fixed, program(after));
  assert.equal(fix.safe, options.safe ?? fix.safe, `Wrong safety of: ${fix.title}`);
  return fixed;
}

/** The snippet has a finding, but no fix with that title; with `safe: true`, no safe one. */
export function expectNoFix(snippet: string, options: FixOptions = {}) {
  const { matching } = fixesIn(readMarkers(snippet).text, options);
  const offered = matching.filter(({ safe }) => safe === (options.safe ?? safe));
  assert.deepEqual(
    offered.map(({ title }) => title),
    [],
  );
}

/** What `--fix` makes of exactly this text. It also checks that a second run changes nothing. */
export function fixAll(text: string, options: SnippetOptions & { unsafe?: boolean } = {}): string {
  const run = (from: string) =>
    fixSource((next) => analyzeText(next, options), from, { unsafe: options.unsafe ?? false });
  const first = run(text);
  assert.deepEqual(first.result.failures, []);
  assert.equal(run(first.text).text, first.text, "A second run changed the text.");
  return first.text;
}
