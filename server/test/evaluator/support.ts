import assert from "node:assert/strict";
import { NEWEST_VERSION, type PythonVersion } from "@enumlens/runtime/rules";
import { findInterpreters, pyodide } from "../../../test-support/cpython.js";
import type { EnumModel } from "../../src/model/enum-model.js";
import { isWrong, judge } from "../differential/judge.js";
import { observe } from "../differential/oracle.js";
import { analyzeText, program, type SnippetOptions } from "../support/index.js";

const PRELUDE = "import enum, os, sys\nfrom enum import *\n";

/** `A=1 B->A C=? ...`: values, aliases, unknown values and an uncertain end; or the kinds of its faults. */
function summarize({ members, complete, faults }: EnumModel): string {
  const raised = faults.filter((fault) => !fault.excused).map((fault) => `!${fault.violation.kind}`);
  if (raised.length > 0) return raised.join(" ");
  const parts = members.map(({ name, value, aliasOf }) =>
    aliasOf ? `${name}->${aliasOf}` : `${name}=${value?.repr ?? "?"}`,
  );
  return [...parts, ...(complete ? [] : ["..."])].join(" ");
}

/** The last enum of a snippet that has `enum`, `os` and `sys` imported. */
export function lastEnum(snippet: string, options: SnippetOptions = {}): string {
  const model = analyzeText(PRELUDE + program(snippet), options).newest.enums.at(-1);
  return model ? summarize(model) : "no enum";
}

let interpreters: Awaited<ReturnType<typeof findInterpreters>> | undefined;

/** With ALL_PYTHONS set, each installed interpreter confirms the expectations; else only the newest version's are. */
async function confirm(
  snippet: string,
  expected: (version: PythonVersion) => string | undefined,
  files: Record<string, string>,
) {
  interpreters ??= process.env.ALL_PYTHONS ? await findInterpreters() : [await pyodide()];
  const modules = Object.fromEntries(Object.entries(files).map(([path, text]) => [path, program(text)]));
  const subject = { origin: "test", path: "main.py", text: PRELUDE + program(snippet), files: modules };
  for (const python of interpreters) {
    const summary = expected(python.version);
    if (summary === undefined) continue;
    const [truth] = await observe(python, [subject]);
    assert.ok(truth, `${python.release} cannot compile the snippet`);
    assert.equal(
      truth.raised !== null,
      summary.startsWith("!"),
      `${python.release}: ${truth.raised?.message ?? "nothing is raised"}`,
    );
    const flaw = judge(subject, truth, python);
    assert.ok(!flaw || !isWrong(flaw), `${python.release}: ${flaw?.detail}`);
  }
}

/**
 * Declares a test of what the evaluator makes of a snippet, which a real CPython must not contradict.
 * `expected` may differ by version: each entry holds until the next.
 */
export function itGives(
  title: string,
  snippet: string,
  expected: string | Partial<Record<PythonVersion, string>>,
  files: Record<string, string> = {},
) {
  const table = typeof expected === "string" ? { [NEWEST_VERSION]: expected } : expected;
  const on = (version: PythonVersion) =>
    Object.entries(table).findLast(([since]) => Number(since) <= version)?.[1];
  it(title, async () => {
    for (const version of [9, 10, 11, 12, 13, 14] as const) {
      if (on(version) !== undefined)
        assert.equal(lastEnum(snippet, { files, versions: [version] }), on(version), `on 3.${version}`);
    }
    await confirm(snippet, on, files);
  });
}

/** The same for an enum whose whole body is the given statements. */
export function bodyGives(bases: string, body: string, expected: Parameters<typeof itGives>[2]) {
  const lines = body.split("\n").map((line) => `    ${line}`);
  itGives(`${bases}: ${body.replace(/\n\s*/g, "; ")}`, `\nclass E(${bases}):\n${lines.join("\n")}`, expected);
}
