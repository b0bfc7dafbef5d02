const LABEL_WIDTH = 58;
const FIGURE_WIDTH = 14;

const tally = { met: 0, missed: 0, unmeasured: 0 };

export type Target = { readonly atMost: number } | { readonly atLeast: number };

export const formatNumber = (value: number): string =>
  value.toLocaleString(
    "en",
    Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );

export function heading(title: string): void {
  console.log(`\n${title}`);
}

export function row(label: string, ...cells: string[]): void {
  console.log(`  ${label.padEnd(LABEL_WIDTH)}${cells.map((cell) => cell.padStart(FIGURE_WIDTH)).join("")}`);
}

export function figure(label: string, value: number, unit: string, target?: Target): void {
  const amount = (number: number) => `${formatNumber(number)} ${unit}`.trim();
  if (!target) {
    row(label, amount(value));
    return;
  }
  const isMet = "atMost" in target ? value <= target.atMost : value >= target.atLeast;
  const bound =
    "atMost" in target ? `at most ${amount(target.atMost)}` : `at least ${amount(target.atLeast)}`;
  tally[isMet ? "met" : "missed"]++;
  row(label, amount(value), `   ${isMet ? "met   " : "MISSED"}  ${bound}`);
}

export function unmeasured(reason: string): void {
  tally.unmeasured++;
  console.log(`  Not measured: ${reason}`);
}

export function printSummary(): void {
  const rest = tally.unmeasured > 0 ? `; parts not measured: ${tally.unmeasured}` : "";
  console.log(`\nTargets met: ${tally.met}; missed: ${tally.missed}${rest}.`);
}
