import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import ts from "typescript";
import { analyzeFile, Choices, programOf, runScript } from "./support.js";

const RUNS = Number(process.env.RUNS ?? 400);
const LITERALS = `0 1 2 3 7 31 32 33 1.5 1e21 0x80000000 0xFFFF_FFFF 0b101 0o17 4294967296 9007199254740993
  Infinity NaN "a" '' "\\u00e9\\n" \`t\``.split(/\s+/);
const OPERATORS = "+ - * / % ** | & ^ << >> >>>".split(" ");
const COMPUTED = ['"abc".length', "(1 as number)", "(+true)"];

/** Writes constants and enums that use the earlier ones, in namespaces whose names shadow the outer ones. */
class Generator {
  private members = 0;

  constructor(private readonly choose: Choices) {}

  expression(names: readonly string[], depth: number): string {
    const { choose } = this;
    const inner = () => this.expression(names, depth - 1);
    switch (choose.below(depth > 0 ? 8 : 2)) {
      case 0:
        return choose.onceIn(25) ? choose.of(COMPUTED) : choose.of(LITERALS);
      case 1:
      case 2:
        return choose.of([...names, "1"]);
      case 3:
        return `(${choose.of(["-", "+", "~"])}${inner()})`;
      case 4:
        return choose.onceIn(3) ? `\`<\${${inner()}}|\${${inner()}}>\`` : inner();
      default: {
        const operator = choose.of(OPERATORS);
        // Where it inlines a negative member before `**`, tsc emits a syntax error.
        return `(${operator === "**" ? choose.of([...LITERALS, "(-2)"]) : inner()} ${operator} ${inner()})`;
      }
    }
  }

  /** Adds what it declares to `exported`. */
  block(outer: readonly string[], exported: string[], depth: number): string {
    const { choose } = this;
    const constants = choose.upTo(2, (index) => `k${index}`);
    const visible = outer.filter((name) => !constants.includes(name));
    const declare = (...names: string[]) => [visible, exported].forEach((list) => list.push(...names));
    const lines = constants.map((name) => {
      const type = choose.onceIn(8) ? ": number" : "";
      const line = `export ${choose.onceIn(8) ? "let" : "const"} ${name}${type} = ${this.expression(visible, 1)};`;
      declare(name);
      return line;
    });
    const own = new Map<string, string[]>();
    for (let count = 1 + choose.below(3); count > 0; count--) {
      const name = `${choose.of(["Plain", "Plain", "Const", "Declared"])}${depth}`;
      const siblings = own.get(name) ?? [];
      own.set(name, siblings);
      const members = choose.upTo(5, () => {
        const member = `M${this.members++}`;
        const value = choose.onceIn(3)
          ? ""
          : ` = ${this.expression([...visible, ...siblings, ...siblings], 2)}`;
        siblings.push(member);
        if (!name.startsWith("Declared")) declare(`${name}.${member}`, `${name}["${member}"]`);
        return (choose.onceIn(6) ? `"${member}"` : member) + value;
      });
      const keyword = { P: "enum", C: "const enum", D: "declare enum" }[name.charAt(0)];
      lines.push(`export ${keyword} ${name} { ${members.join(", ")} }`);
      if (depth < 2 && choose.onceIn(4)) {
        const inner: string[] = [];
        const space = `N${depth}x${count}`;
        lines.push(`export namespace ${space} {\n${this.block(visible, inner, depth + 1)}\n}`);
        declare(...inner.map((each) => `${space}.${each}`));
      }
    }
    return lines.join("\n");
  }
}

function membersIn(node: ts.Node): ts.EnumMember[] {
  const found: ts.EnumMember[] = ts.isEnumMember(node) ? [node] : [];
  node.forEachChild((child) => void found.push(...membersIn(child)));
  return found;
}

function valuesIn(holder: object, values = new Map<string, unknown>()) {
  for (const [name, value] of Object.entries(holder)) {
    if (typeof value === "object") valuesIn(value, values);
    else values.set(name, value);
  }
  return values;
}

const show = (value: unknown) => (typeof value === "string" ? JSON.stringify(value) : value?.toString());

describe("native enums beside tsc", () => {
  it("knows the values that tsc computes and emits, and no others", () => {
    const numbers = fc.array(fc.nat({ max: 1e6 }), { minLength: 600, maxLength: 600 });
    const texts = fc
      .sample(fc.noBias(numbers), { seed: 7, numRuns: RUNS })
      .map((each) => new Generator(new Choices(each)).block([], [], 0));
    const files = new Map(texts.map((text, index) => [`/case${index}.ts`, text]));
    const program = programOf(
      new Map([...files, ["/globals.d.ts", "declare var Infinity: number, NaN: number;"]]),
      {
        noLib: true,
        preserveConstEnums: true,
        module: ts.ModuleKind.CommonJS,
      },
    );
    const checker = program.getTypeChecker();
    const seen = { known: 0, unknown: 0, emitted: 0 };
    for (const [path, text] of files) {
      const file = program.getSourceFile(path);
      const ours = new Map(
        analyzeFile(text).newest.enums.flatMap(({ members }) =>
          members.map(({ name, value }) => [name, value?.repr]),
        ),
      );
      const theirs = new Map(
        membersIn(file).map((member) => [member.name.text, show(checker.getConstantValue(member))]),
      );
      // To check a computed member, tsc evaluates an enum's later declarations early, and then knows less of them.
      const isMerged = analyzeFile(text).newest.enums.some(({ parts }) => parts.length > 1);
      const comparable = new Map(
        [...ours].map(([name, repr]) => [name, isMerged && !theirs.get(name) ? undefined : repr]),
      );
      assert.deepEqual(comparable, theirs, text);

      let script = "";
      program.emit(file, (_, output) => (script = output));
      const emitted = valuesIn(runScript(script));
      for (const [name, repr] of ours) {
        seen[repr === undefined ? "unknown" : "known"]++;
        if (repr === undefined || !emitted.has(name) || !isDeepStrictEqual(ours, theirs)) continue;
        assert.equal(repr, show(emitted.get(name)), `${name} in\n${text}`);
        seen.emitted++;
      }
    }
    assert.ok(seen.known > RUNS * 2 && seen.emitted > RUNS && seen.unknown > RUNS / 2, JSON.stringify(seen));
  });
});
