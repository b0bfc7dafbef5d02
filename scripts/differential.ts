import { Command, InvalidArgumentError } from "commander";
import { generateControlFlow } from "../server/test/differential/generator/control-flow.js";
import { generateCycles } from "../server/test/differential/generator/cycles.js";
import { generateExpressions } from "../server/test/differential/generator/expressions.js";
import { generateFunctions } from "../server/test/differential/generator/functions.js";
import { generateImports } from "../server/test/differential/generator/imports.js";
import { generateObjects } from "../server/test/differential/generator/objects.js";
import { generatePatches } from "../server/test/differential/generator/patches.js";
import { generatePrograms } from "../server/test/differential/generator/programs.js";
import { withQuirks } from "../server/test/differential/generator/quirks.js";
import { generateScopes } from "../server/test/differential/generator/scopes.js";
import { generateUses } from "../server/test/differential/generator/uses.js";
import { generateVariables } from "../server/test/differential/generator/variables.js";
import { FLAWS, isWrong, type Flaw } from "../server/test/differential/judge.js";
import type { Program } from "../server/test/differential/oracle.js";
import { minedPrograms, surveyPackages } from "../server/test/differential/real-code.js";
import { tryRewrites } from "../server/test/differential/rewrite-trial.js";
import { trapPrograms } from "../server/test/differential/traps.js";
import { describeFlaws, GOAL, runTrial } from "../server/test/differential/trial.js";
import { tryUses, type Verdicts } from "../server/test/differential/use-trial.js";
import { findInterpreters, findReleases, type Interpreter } from "../test-support/cpython.js";

interface Flags {
  readonly python?: string[];
  readonly everyRelease?: boolean;
  readonly seed: number;
  readonly count: number;
  readonly examples: number;
}

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

const percent = (share: number) =>
  Number.isNaN(share) ? "-" : `${(Math.floor(share * 1000) / 10).toFixed(1)}%`;

async function chosenInterpreters({ python: wanted, everyRelease }: Flags): Promise<Interpreter[]> {
  const found = await (everyRelease ? findReleases() : findInterpreters());
  const missing = wanted?.find((name) => !found.some(({ version }) => name === `3.${version}`));
  if (missing !== undefined) command.error(`No Python ${missing} was found.`);
  return found.filter(({ version }) => wanted?.includes(`3.${version}`) ?? true);
}

/** Any wrong answer fails the run. */
function countWrong(flawed: readonly { flaw: Flaw }[]) {
  if (flawed.some(({ flaw }) => isWrong(flaw))) process.exitCode = 1;
  const count = (kind: Flaw["kind"]) => flawed.filter(({ flaw }) => flaw.kind === kind).length;
  return {
    "false errors": count("false error"),
    "wrong models": count("wrong model"),
    crashes: count("crash"),
  };
}

async function compare(
  programsFor: (python: Interpreter, flags: Flags) => Program[] | Promise<Program[]>,
  goal = 0,
) {
  const flags = command.opts<Flags>();
  const rows: Record<string, object> = {};
  for (const python of await chosenInterpreters(flags)) {
    const { raising, caught, running, exact, flawed } = await runTrial(
      python,
      await programsFor(python, flags),
    );
    process.stdout.write(await describeFlaws(python, flawed, flags.examples));
    rows[python.release] = {
      raising,
      "get an error": percent(caught),
      running,
      "exact model": percent(exact),
      ...countWrong(flawed),
    };
    if (caught < goal || exact < goal) process.exitCode = 1;
  }
  console.table(rows);
}

async function compareClaims(tryOn: (python: Interpreter, flags: Flags) => Promise<Verdicts>) {
  const flags = command.opts<Flags>();
  const rows: Record<string, object> = {};
  for (const python of await chosenInterpreters(flags)) {
    const { judged, wrong } = await tryOn(python, flags);
    const shortestFirst = [...wrong].sort((first, second) => first.length - second.length);
    for (const example of shortestFirst.slice(0, flags.examples)) console.log(example);
    rows[python.release] = { judged, wrong: wrong.length };
    if (wrong.length > 0) process.exitCode = 1;
  }
  console.table(rows);
}

async function survey(directory: string | undefined) {
  const flags = command.opts<Flags>();
  const rows: Record<string, object> = {};
  // Pyodide sees no files of this machine.
  for (const python of (await chosenInterpreters(flags)).filter(({ executable }) => executable)) {
    const { modules, enums, exact, flawed } = await surveyPackages(python, directory);
    const worstFirst = FLAWS.flatMap((kind) => flawed.filter(({ flaw }) => flaw.kind === kind));
    for (const { path, flaw } of worstFirst.slice(0, flags.examples)) {
      console.log(`--- ${python.release}: ${flaw.kind} in ${path}: ${flaw.detail}`);
    }
    rows[python.release] = { modules, enums, "exact model": percent(exact / enums), ...countWrong(flawed) };
  }
  if (Object.keys(rows).length === 0) command.error("No installed Python was found.");
  console.table(rows);
}

const command = new Command("npm run differential --")
  .description("Compares Enumlens with every CPython that it finds. Fails on any wrong answer.")
  .option("--python <versions...>", "only these versions, as 3.12")
  .option("--every-release", "each patch release that is found, and not only the newest")
  .option("--seed <number>", "the generator's seed", wholeNumber, 1)
  .option("--count <number>", "programs for each version", wholeNumber, 10_000)
  .option("--examples <number>", "the most mismatches to show for each version", wholeNumber, 5);

command
  .command("programs", { isDefault: true })
  .description("generated enum programs, valid and invalid")
  .action(() => compare(({ version }, { seed, count }) => generatePrograms(seed, count, version), GOAL));

for (const [name, generate, subject] of [
  ["expressions", generateExpressions, "expressions over built-in data"],
  ["control-flow", generateControlFlow, "loops, jumps and handlers, under conditions that cannot be known"],
  ["scopes", generateScopes, "nested scopes that bind a name in every way"],
  ["imports", generateImports, "packages, with stars and fallbacks"],
  ["cycles", generateCycles, "rings of modules that read from one another while half run"],
  ["objects", generateObjects, "ordinary classes: inheritance, descriptors and special methods"],
  ["functions", generateFunctions, "helpers: parameters, closures, decorators and generators"],
] as const) {
  command
    .command(name)
    .description(`generated ${subject}`)
    .action(() => compare((_, { seed, count }) => generate(seed, count)));
}

for (const [name, generate, subject] of [
  ["uses", generateUses, "lookups, operations and formatting on generated enums"],
  ["patches", generatePatches, "uses of an enum that its own file or a third one changes"],
  ["variables", generateVariables, "uses of variables that are bound in branches, loops and inner functions"],
] as const) {
  command
    .command(name)
    .description(`generated ${subject}`)
    .action(() =>
      compareClaims((python, { seed, count }) => tryUses(python, generate(seed, count, python.version))),
    );
}

command
  .command("rewrites")
  .description("the refactorings and fixes of generated enums; all but unsafe fixes must keep every member")
  .action(() =>
    compareClaims((python, { seed, count }) =>
      tryRewrites(python, withQuirks(seed, generatePrograms(seed, count, python.version))),
    ),
  );

command
  .command("traps")
  .description("programs in which the obvious answer is wrong")
  .action(() => compare(trapPrograms));

command
  .command("cpython-tests")
  .description("the enums in the test_enum.py of every interpreter found")
  .action(async () => {
    const programs = await minedPrograms(await findReleases());
    if (programs.length === 0) command.error("No interpreter with its test suite was found.");
    await compare(() => programs);
  });

command
  .command("packages")
  .description("import the modules below a directory, or the standard library. This runs their code")
  .argument("[directory]")
  .action(survey);

await command.parseAsync();
