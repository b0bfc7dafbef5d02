import { DiagnosticSeverity, MessageType, Range, type Diagnostic } from "vscode-languageserver";
import type { SettingsProblem } from "../../settings/settings-file.js";
import { uriOfPath } from "../files/uris.js";
import { tell, type Session } from "../session.js";
import { SOURCE } from "./convert.js";

/** Shows what is wrong with the settings in use: as a message when it is new, and in the settings file while it lasts. */
export class SettingsProblems {
  /** Closed files whose settings are reported on too. */
  private readonly witnesses = new Set<string>();
  private shown = new Map<string, SettingsProblem>();

  constructor(private readonly session: Session) {}

  include(path: string): void {
    this.witnesses.add(path);
    this.update();
  }

  update(): void {
    const before = this.shown;
    this.shown = new Map(this.gather().map((problem) => [describe(problem), problem]));
    const added = [...this.shown].filter(([text]) => !before.has(text));
    const removed = [...before].filter(([text]) => !this.shown.has(text));

    const [first] = added;
    const more = added.length > 1 ? ` (and ${added.length - 1} more in the log)` : "";
    if (first) tell(this.session.connection, MessageType.Warning, first[0] + more);
    for (const [text] of added) this.session.connection.console.warn(text);

    for (const path of new Set([...added, ...removed].flatMap(([, problem]) => problem.path ?? []))) {
      const diagnostics = [...this.shown.values()]
        .filter((problem) => problem.path === path)
        .map(diagnosticOf);
      void this.session.connection.sendDiagnostics({ uri: uriOfPath(path), diagnostics });
    }
  }

  private gather(): SettingsProblem[] {
    const { engine, files } = this.session;
    const paths = [...files.all().map(({ source }) => source.path), ...this.witnesses];
    return paths.flatMap((path) => {
      const { resolver } = engine.settings.of(path);
      return [...resolver.problems, ...resolver.resolve(path).problems];
    });
  }
}

function describe({ path, position, message }: SettingsProblem): string {
  return path === undefined ? message : `${path}${position ? `:${position.line}` : ""}: ${message}`;
}

function diagnosticOf({ position = { line: 1, column: 1 }, message }: SettingsProblem): Diagnostic {
  const start = { line: position.line - 1, character: position.column - 1 };
  return { range: Range.create(start, start), severity: DiagnosticSeverity.Warning, source: SOURCE, message };
}
