import type { Interpreter } from "../../../test-support/cpython.js";
import { check } from "../../src/lint/check.js";
import type { Analysis } from "../../src/model/analysis.js";
import type { EnumModel, Member } from "../../src/model/enum-model.js";
import { analyzeText } from "../support/workspace.js";
import type { Program, RealClass, RealMember, Truth } from "./oracle.js";

/** Worst first. The first three are never acceptable; the last two only lower the figures. */
export const FLAWS = ["crash", "false error", "wrong model", "missed error", "inexact model"] as const;

export interface Flaw {
  readonly kind: (typeof FLAWS)[number];
  /** The same for flaws that probably have one cause. */
  readonly symptom: string;
  readonly detail: string;
}

export const isWrong = ({ kind }: Flaw): boolean => FLAWS.indexOf(kind) <= FLAWS.indexOf("wrong model");

const wrong = (symptom: string, detail: string): Flaw => ({ kind: "wrong model", symptom, detail });
const inexact = (symptom: string, detail: string): Flaw => ({ kind: "inexact model", symptom, detail });

function worstOf(flaws: readonly (Flaw | undefined)[]): Flaw | undefined {
  return FLAWS.map((kind) => flaws.find((flaw) => flaw?.kind === kind)).find((flaw) => flaw);
}

function judgeMember(member: Member, byName: ReadonlyMap<string, RealMember>): Flaw | undefined {
  const { name, canonical, aliasOf } = member;
  const real = byName.get(name);
  if (!real) return wrong("no such member", `${name} is no member`);
  const value = member.value?.repr;
  if (value !== undefined && value !== real.value)
    return wrong("value", `${name} is ${String(real.value)}, not ${value}`);
  // `B = A` is `A` whatever its value, even if that unknown value makes both a still earlier member.
  if (value === undefined && real.aliasOf && byName.get(aliasOf ?? "")?.aliasOf === real.aliasOf)
    return inexact("alias", `${name} is also an alias of ${real.aliasOf}`);
  if ((aliasOf !== undefined || canonical !== undefined) && (aliasOf ?? null) !== real.aliasOf) {
    return wrong(
      "alias",
      `${name} is an alias of ${real.aliasOf ?? "nothing"}, not of ${aliasOf ?? "nothing"}`,
    );
  }
  if (canonical === !real.canonical)
    return wrong("iteration", `${name} is ${real.canonical ? "" : "not "}iterated`);
  if (value === undefined && real.reproducible) return inexact("value", `${name} is ${String(real.value)}`);
  return canonical === undefined
    ? inexact("iteration", `it is unknown whether ${name} is iterated`)
    : undefined;
}

function judgeModel(model: EnumModel, real: readonly RealMember[] | null): Flaw | undefined {
  if (!real) return wrong("no enum", `${model.name} is no enum`);
  const byName = new Map(real.map((member) => [member.name, member]));
  const flaws = model.members.map((member) => judgeMember(member, byName));
  const names = model.members.map(({ name }) => name).join(" ");
  const expected = real
    .filter(({ name }) => model.complete || model.memberByName.has(name))
    .map(({ name }) => name)
    .join(" ");
  const flaw = worstOf([
    model.complete ? undefined : inexact("incomplete", "the names are not certain"),
    ...flaws,
    names === expected ? undefined : wrong("names", `the members are [${expected}], not [${names}]`),
  ]);
  return flaw && { ...flaw, detail: `${model.name}: ${flaw.detail}` };
}

const modelsOf = (real: RealClass, models: readonly EnumModel[]) =>
  models.filter(({ name }) => name === real.name || name === real.variable);

/** Where several classes or models share a name, it is not clear which is which. */
export function isUnambiguous(
  real: RealClass,
  all: readonly RealClass[],
  models: readonly EnumModel[],
): boolean {
  return modelsOf(real, models).length < 2 && all.filter(({ name }) => name === real.name).length < 2;
}

export function judgeClass(real: RealClass, models: readonly EnumModel[]): Flaw | undefined {
  const [model] = modelsOf(real, models);
  if (model) return judgeModel(model, real.members);
  return real.members ? inexact("not found", `${real.name} is not found`) : undefined;
}

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split("\n").length;

/** Whether a warning says that this very patch release raises. */
function raisesOn({ version, release }: Interpreter, message: string): boolean {
  const last = new RegExp(`raises .* 3\\.${version}\\.0 to 3\\.${version}\\.(\\d+)`).exec(message)?.[1];
  return last !== undefined && Number(release.split(".")[2]) <= Number(last);
}

/** Where `check` says that Python raises. Its own failures are thrown. */
export function errorsIn(analysis: Analysis, python: Interpreter): { line: number; flaw: Flaw }[] {
  const { findings, failures } = check(analysis);
  if (failures.length > 0) throw new Error(failures.join("; "));
  return findings
    .filter(({ severity, message }) => severity === "error" || raisesOn(python, message))
    .map(({ rule, message, span }) => {
      const line = lineAt(analysis.source.text, span.start);
      return {
        line,
        flaw: { kind: "false error", symptom: rule, detail: `line ${line}: ${rule}: ${message}` },
      };
    });
}

export function crashOf(error: unknown): Flaw {
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error);
  const lines = detail.split("\n");
  return { kind: "crash", symptom: lines[0] ?? "", detail: lines.slice(0, 4).join("\n") };
}

/** The worst way in which `check` and `inspect` differ from what CPython did. */
export function judge(program: Program, truth: Truth, python: Interpreter): Flaw | undefined {
  try {
    const analysis = analyzeText(program.text, {
      path: program.path,
      files: program.files,
      versions: [python.version],
    });
    const { raised, classes } = truth;
    const errors = errorsIn(analysis, python);
    // What follows the statement that raised never ran, so nothing is known of it.
    const ran = (line: number) => !raised || line < raised.firstLine;
    const models = analysis.newest.enums.filter(({ span }) => ran(lineAt(program.text, span.start)));
    const flaws = [
      ...errors.filter(({ line }) => ran(line)).map(({ flaw }) => flaw),
      ...classes
        .filter(({ name }) => name === (program.subject ?? name))
        .filter((real) => isUnambiguous(real, classes, models))
        .map((real) => judgeClass(real, models)),
    ];
    if (!raised) return worstOf(flaws);
    const isCaught = errors.some(({ line }) => line <= raised.lastLine);
    const detail = `${raised.exception}: ${raised.message}`;
    const symptom = detail.replace(/'[^']*'|<[^>]*>|\b[A-Z_]{2,}\b|-?\d+/g, "_").slice(0, 50);
    const missed: Flaw | undefined = isCaught ? undefined : { kind: "missed error", symptom, detail };
    return worstOf([...flaws.filter((flaw) => flaw && isWrong(flaw)), missed]);
  } catch (error) {
    return crashOf(error);
  }
}
