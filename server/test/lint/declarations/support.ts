import type { PythonVersion } from "@enumlens/runtime/rules";
import { expectDiagnostics, expectFix, expectNoFix, program, type FixOptions } from "../../support/index.js";

export const ALL_VERSIONS: PythonVersion[] = [9, 10, 11, 12, 13, 14];

/** Puts a star import of `enum` above a snippet that imports nothing itself. */
export function withEnum(snippet: string) {
  const text = program(snippet);
  return /^(from enum|import enum|(export )?enum |import \{)/m.test(text)
    ? text
    : `from enum import *\n${text}`;
}

/** Declares tests of one rule. */
export function testsOf(rule: string) {
  return {
    reports(title: string, snippet: string, options: FixOptions = {}) {
      it(title, () => void expectDiagnostics(withEnum(snippet), { rule, ...options }));
    },
    fixes(title: string, before: string, after: string, options: FixOptions = {}) {
      it(title, () => void expectFix(withEnum(before), withEnum(after), { rule, ...options }));
    },
    hasNoFix(title: string, snippet: string, options: FixOptions = {}) {
      it(title, () => expectNoFix(withEnum(snippet), { rule, ...options }));
    },
  };
}
