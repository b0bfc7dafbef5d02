export const EXIT = { clean: 0, findings: 1, trouble: 2 } as const;

/** The command cannot start as it was given. */
export class UsageError extends Error {
  readonly causes: readonly string[];

  constructor(...causes: string[]) {
    super(causes.join("\n"));
    this.causes = causes;
  }
}
