export const EXIT = { clean: 0, findings: 1, trouble: 2 } as const;

/** The command cannot start as it was given. */
export class UsageError extends Error {
  readonly causes: readonly string[];

  constructor(...causes: string[]) {
    super(causes.join("\n"));
    this.causes = causes;
  }
}

/** Holds back the signals that end a process until running code returns, so that no write is cut short. */
export function deferSignals(beforeExit: () => void): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => {
      beforeExit();
      process.kill(process.pid, signal);
    });
  }
}
