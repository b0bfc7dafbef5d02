import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { EXIT, UsageError } from "./exit.js";
import type { CheckFlags } from "./check-command.js";
import type { InspectFlags } from "./inspect-command.js";
import { stderr, stdout } from "./terminal.js";

const EXAMPLES = `
Examples:
  enumlens check                       check the current directory
  enumlens check src --fix             apply the safe fixes
  enumlens inspect colors.py           show the members that Python would create
  enumlens rule unintended-alias       explain a rule`;

const EXIT_CODES = `
Exit codes:
  0  clean, or hints only
  1  errors or warnings
  2  misuse, a fault in the settings, or a file that could not be checked`;

function addToList(value: string, list: readonly string[] = []): string[] {
  return [...list, ...value.trim().split(/\s*,\s*|\s+/)].filter((name) => name !== "" || value.trim() === "");
}

const MOST_JOBS = 64;

function parseJobs(value: string): number {
  const jobs = /^\d+$/.test(value) ? Number(value) : 0;
  if (jobs < 1 || jobs > MOST_JOBS) throw new InvalidArgumentError(`Give a number from 1 to ${MOST_JOBS}.`);
  return jobs;
}

function formatOption(...formats: string[]): Option {
  return new Option("--output-format <format>", "how to print the results").choices(formats).default("text");
}

function withInputOptions(command: Command): Command {
  return command
    .option("--python-version <version>", 'the Python to target: 3.12, or a range such as ">=3.10"')
    .option("--stdin-filename <file>", "read standard input as if it were this file")
    .option("--force-exclude", "apply the exclude setting to named paths too");
}

function createProgram(): Command {
  const program = new Command("enumlens")
    .description(manifest.description)
    .version(`enumlens ${manifest.version}`, "-V, --version", "print the version")
    .helpOption("-h, --help", "print help")
    .helpCommand("help [command]", "print help for a command")
    .addHelpText("after", EXAMPLES)
    .configureOutput({ writeOut: stdout.write, writeErr: stderr.write })
    .exitOverride();

  const check = program
    .command("check")
    .description("report what will raise and what will silently go wrong")
    .argument("[path...]", 'files and directories, or "-" for standard input (default: .)')
    .option("--fix", "apply the safe fixes")
    .option("--unsafe-fixes", "with --fix or --diff: also fixes that may change values or behaviour")
    .option("--diff", "print the fixes as a patch and write nothing")
    .option("--select <rules>", "run only these rules, with commas between them", addToList)
    .option("--ignore <rules>", "do not run these rules", addToList)
    .option("--jobs <count>", "check in this many threads (default: by the files and cores)", parseJobs)
    .addOption(formatOption("text", "concise", "json", "github", "sarif"))
    .addHelpText("after", EXIT_CODES);
  withInputOptions(check).action(async (paths: string[], flags: CheckFlags) => {
    const { runCheck } = await import("./check-command.js");
    process.exitCode = await runCheck(paths, flags);
  });

  const inspect = program
    .command("inspect")
    .description("show each enum as a table of its members")
    .argument("[path...]", 'files and directories, or "-" for standard input')
    .addOption(formatOption("text", "json"));
  withInputOptions(inspect).action(async (paths: string[], flags: InspectFlags) => {
    const { runInspect } = await import("./inspect-command.js");
    process.exitCode = await runInspect(paths, flags);
  });

  program
    .command("rule")
    .description("explain a rule, or list them all")
    .argument("[name]", "the rule to explain")
    .action(async (name: string | undefined) => {
      const { runRule } = await import("./rule-command.js");
      runRule(name);
    });

  program
    .command("server")
    .description("run the language server, for any editor")
    .option("--stdio", "talk over standard input and output (the default)")
    .option("--clientProcessId <pid>", "exit when this process does")
    .allowUnknownOption()
    .action(async () => {
      // The protocol library picks its transport from the process's arguments.
      if (!process.argv.includes("--stdio")) process.argv.push("--stdio");
      const { startServer } = await import("../lsp/server.js");
      startServer();
    });
  return program;
}

export async function runProgram(args: readonly string[]): Promise<void> {
  try {
    await createProgram().parseAsync(args, { from: "user" });
  } catch (error) {
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.clean : EXIT.trouble;
    if (error instanceof UsageError) for (const cause of error.causes) stderr.label("error", cause);
    else if (!(error instanceof CommanderError)) console.error("Enumlens failed:", error);
  }
}
