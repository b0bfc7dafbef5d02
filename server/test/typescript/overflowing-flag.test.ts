import { expectDiagnostics, expectFix } from "../support/index.js";
import { TS, withLibrary } from "./support.js";

const options = { ...TS, rule: "overflowing-flag" };

describe("overflowing-flag", () => {
  it("finds shifts that wrap, in any enum", () => {
    expectDiagnostics(
      `
      enum Mode { A = 1 << 0, B = 1 << 1, C = 1 << 32, All = A | B | C }
      //                                      ^^^^^^^ warning overflowing-flag: That is the value of \`A\`
      const TERA = 1 << 40;
      enum Size { GB = 1 << 30, TB = TERA, Most = (1 << 31) - 1 }
      //                             ^^^^ warning overflowing-flag: \`256\`, not \`1099511627776\`
      //                                          ^^^^^^^^^^^^^ warning overflowing-flag`,
      TS,
    );
  });

  it("finds flags that the operators would change", () => {
    expectDiagnostics(
      `
      enum Mode { A = 1, B = 2, C = 4, Sign = 0x80000000, Far = 2 ** 40, Both = A | Sign, All = 0xffffffff }
      //                                      ^^^^^^^^^^ warning: \`(flags & Sign) === Sign\` is never true
      //                                                        ^^^^^^^ warning: make it \`0\`
      //                                                                                        ^^^^^^^^^^ hint`,
      options,
    );
  });

  it("only hints at the sign bit, which the operators keep", () => {
    expectDiagnostics(
      `
      enum Mode { A = 1 << 0, B = 1 << 31 }
      //                          ^^^^^^^ hint`,
      options,
    );
  });

  it("leaves alone what is meant", () => {
    expectDiagnostics(
      withLibrary(`
      enum Mode { A = 1 << 0, B = 1 << 30, Sign = 0x80000000 | 0, All = ~0, High = ~0 << 24, NotSign = ~(1 << 31) }
      enum Size { KB = 2 ** 10, TB = 2 ** 40 }
      enum Status { Ok = 0, Failed = 0x80004005, Fatal = 0x80000000 }
      Flag("Wide", { A: 1, B: 2 ** 31, C: 2 ** 40 });
      Flag("Wider", { A: 1n << 100n });`),
      options,
    );
  });

  it("takes a free bit, or writes what was meant", () => {
    expectFix("enum M { A = 1 << 0, B = 1 << 32 }", "enum M { A = 1 << 0, B = 1 << 1 }", {
      ...options,
      safe: false,
    });
    expectFix("enum M { A = 0x01, B = 0x80000000 }", "enum M { A = 0x01, B = 0x80000000 | 0 }", options);
    expectFix("enum S { GB = 1 << 30, TB = 1 << 40 }", "enum S { GB = 1 << 30, TB = 2 ** 40 }", options);
    expectFix(
      withLibrary('Flag("F", { A: 1, B: 1 << 40 });'),
      withLibrary('Flag("F", { A: 1, B: 2 ** 40 });'),
      options,
    );
  });
});
