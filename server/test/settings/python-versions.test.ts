import assert from "node:assert/strict";
import {
  parsePoetryConstraint,
  parseRelease,
  parseSpecifier,
  parseTarget,
} from "../../src/settings/python-versions.js";

function table(name: string, parse: (text: string) => unknown, cases: Record<string, unknown>) {
  describe(name, () => {
    for (const [text, expected] of Object.entries(cases)) {
      it(`reads "${text}"`, () => assert.deepEqual(parse(text), expected));
    }
  });
}

table("requires-python", parseSpecifier, {
  ">=3.12": [12, 13, 14],
  ">3.12": [12, 13, 14],
  ">= 3.8, < 3.11": [9, 10],
  "<=3.10": [9, 10],
  ">=3.11.4,<3.11.6": [11],
  "~=3.12": [12, 13, 14],
  "~=3.12.1": [12],
  "==3.11": [11],
  ">=3.10,!=3.11.*,!=3.12.0,<3.13": [10, 12],
  ">=3.14.0rc1": [14],
  "==3.13.0b2": [13],
  "<3.8": [9],
  "==2.7.*": [9],
  ">=3.20": [14],
  ">=4": [14],
  ">=3.12,<3.10": undefined,
  "3.12 or later": undefined,
});

table("Poetry's constraint", parsePoetryConstraint, {
  "^3.12": [12, 13, 14],
  "~3.10": [10],
  "3.11.*": [11],
  ">=3.10 <3.12": [10, 11],
  "~3.9 || ^3.13": [9, 13, 14],
});

table("a pinned release", parseRelease, {
  "3.10.13": 10,
  "3.13t": 13,
  "pypy3.10-7.3.17": 10,
  "cpython@3.11": 11,
  "3.12.1.final.0": 12,
  "2.7.18": 9,
  "miniconda3-4.7.12": undefined,
  system: undefined,
});

table("python-version", parseTarget, {
  "3.10": [10],
  "3.13, 3.9": [9, 13],
  "3.7": [9],
  "3.99": [14],
  ">=3.13": [13, 14],
  "312": undefined,
  "3.x": undefined,
});
