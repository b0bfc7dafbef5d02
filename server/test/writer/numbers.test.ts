import assert from "node:assert/strict";
import { printInteger } from "../../src/model/numbers.js";

describe("printInteger", () => {
  for (const [value, like, printed] of [
    [12n, "3", "12"],
    [10n, "0x0F", "0x0A"],
    [171n, "0xff", "0xab"],
    [256n, "0x01", "0x100"],
    [8n, "0b0000_0011", "0b0000_1000"],
    [8n, "0o7", "0o10"],
    [-16n, "-0x01", "-0x10"],
    [8n, "1<<1", "1<<3"],
    [8n, "1n << 1n", "1 << 3"],
    [8n, "2 ** 1", "2 ** 3"],
    [9n, "1 << 1", "9"],
    [1n << 100n, "3", "1 << 100"],
  ] as const)
    it(`prints ${printed} in place of ${like}`, () => assert.equal(printInteger(value, like), printed));
});
