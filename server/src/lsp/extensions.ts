/** What Enumlens adds to the protocol. The VS Code client shares this file, so it imports nothing. */

export const COMMANDS = {
  checkWorkspace: "enumlens.checkWorkspace",
  /** Takes the rule's name. */
  explainRule: "enumlens.explainRule",
} as const;

export interface WorkspaceSummary {
  readonly files: number;
  readonly findings: number;
  readonly cancelled: boolean;
}

/** Takes `{ uri }` and gives the `Target` of that open document, or null. */
export const TARGET_REQUEST = "enumlens/target";

/** Sent when settings change, to a client that has asked for a target. */
export const TARGET_CHANGED = "enumlens/targetChanged";

export interface Target {
  /** `3.12`, or `3.10–3.14`. */
  readonly versions: string;
  /** Where the versions came from, written for the user. */
  readonly origin: string;
}

/** Takes `{ rule }` and gives its explanation as Markdown. */
export const RULE_REQUEST = "enumlens/rule";
