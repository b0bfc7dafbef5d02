import { listed } from "../lint/wording.js";
import type { Diagnostic } from "./diagnostic.js";
import { counted } from "./printable.js";
import { colorOf, type Output } from "./terminal.js";

interface FixFlags {
  readonly fix?: boolean;
  readonly unsafeFixes?: boolean;
}

/** The counts of a check, and the closing lines that give them. */
export class Summary {
  files = 0;
  applied = 0;
  /** Some file was not fixed because its settings are at fault. */
  isHeldBack = false;
  private readonly severities = { error: 0, warning: 0, hint: 0 };
  private readonly fixable = { safe: 0, unsafe: 0 };
  private readonly fixedFiles = new Set<string>();

  get hasProblems(): boolean {
    return this.severities.error + this.severities.warning > 0;
  }

  addFindings(diagnostics: readonly Diagnostic[]): void {
    for (const { severity, fixes } of diagnostics) {
      this.severities[severity]++;
      if (fixes.length > 0) this.fixable[fixes.some(({ safe }) => safe) ? "safe" : "unsafe"]++;
    }
  }

  addFixes(path: string, applied: number): void {
    this.fixedFiles.add(path);
    this.applied += applied;
  }

  printFindings(output: Output, troubles: number, flags: FixFlags): void {
    const { colors } = output;
    const counts = (["error", "warning", "hint"] as const)
      .filter((severity) => this.severities[severity] > 0)
      .map((severity) => colorOf(colors, severity)(counted(this.severities[severity], severity)));
    if (this.applied > 0) output.line(`Applied ${this.describeFixes()}.`);
    const outcome =
      counts.length > 0 ? listed(counts) : troubles > 0 ? "no findings" : colors.green("no findings");
    const left = this.applied > 0 ? " left" : "";
    if (this.files > 0) output.line(`Checked ${counted(this.files, "file")}: ${outcome}${left}.`);
    else if (troubles === 0)
      output.line("There are no Python, notebook, TypeScript or JavaScript files to check.");
    if (troubles > 0)
      output.line(`The check is incomplete: see the ${troubles > 1 ? `${troubles} errors` : "error"} above.`);
    if (!flags.fix && this.fixable.safe > 0) output.line(`${this.fixable.safe} can be fixed with --fix.`);
    this.printAdvice(output, flags, flags.fix ?? false);
  }

  printPatches(output: Output, flags: FixFlags): void {
    output.line(this.applied > 0 ? `Would apply ${this.describeFixes()}.` : "Would apply no fixes.");
    const findings = Object.values(this.severities).reduce((sum, count) => sum + count);
    if (findings > this.applied) output.line(`Run without --diff to see ${counted(findings, "finding")}.`);
    this.printAdvice(output, flags, true);
  }

  private printAdvice(output: Output, flags: FixFlags, wasFixing: boolean): void {
    const { safe, unsafe } = this.fixable;
    if (this.isHeldBack) output.line("Files are not fixed while their settings have an error.");
    else if (unsafe > 0 && !(wasFixing && flags.unsafeFixes)) {
      const more = safe > 0 || this.applied > 0 ? " more" : "";
      output.line(`${unsafe}${more} can be fixed with --fix --unsafe-fixes, which may change values.`);
    }
  }

  private describeFixes(): string {
    return `${counted(this.applied, "fix", "fixes")} to ${counted(this.fixedFiles.size, "file")}`;
  }
}
