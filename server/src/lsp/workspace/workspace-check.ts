import { Worker } from "node:worker_threads";
import { MessageType, type CancellationToken, type WorkDoneProgressReporter } from "vscode-languageserver";
import type { DiagnosticPublisher } from "../diagnostics/publisher.js";
import type { SettingsProblems } from "../diagnostics/settings-problems.js";
import type { WorkspaceSummary } from "../extensions.js";
import type { Configuration } from "../folder-settings.js";
import { logFailure, refused, tell, type Session } from "../session.js";
import type { FromWorker, ToWorker, WorkerSetup } from "./messages.js";

/** Far more than a check needs. Below 2 GB, V8 also collects garbage sooner. */
const WORKER_LIMITS = { maxOldGenerationSizeMb: 1536 };

/**
 * Checks every file of the workspace folders. A worker thread does it, so that even a huge file delays no
 * keystroke, and then stays to keep what it has reported up to date.
 */
export class WorkspaceCheck {
  private worker: Worker | undefined;
  private sent = 0;
  /** The number of the last message that made results for a file outdated. */
  private readonly editedAt = new Map<string, number>();

  constructor(
    private readonly session: Session,
    private readonly diagnostics: DiagnosticPublisher,
    private readonly problems: SettingsProblems,
  ) {}

  async run(
    progress: WorkDoneProgressReporter,
    tokens: readonly CancellationToken[],
  ): Promise<WorkspaceSummary> {
    const { configuration, connection } = this.session;
    await configuration.known;
    progress.begin("Checking enums", 0, undefined, true);
    try {
      if (configuration.current.folders.length === 0) throw refused("Open a folder to check a workspace.");
      const summary = await this.follow(this.start(), progress, tokens);
      if (!summary.cancelled) tell(connection, MessageType.Info, describe(summary));
      return summary;
    } finally {
      progress.done();
    }
  }

  edited(path: string, text: string | undefined): void {
    if (!this.worker) return;
    this.send({ kind: "edit", path, text });
    this.editedAt.set(path, this.sent);
  }

  changedOnDisk(paths: readonly string[]): void {
    this.send({ kind: "disk", paths });
  }

  configured(configuration: Configuration): void {
    this.send({ kind: "configure", configuration });
  }

  private send(message: ToWorker): void {
    this.sent++;
    this.worker?.postMessage(message);
  }

  private start(): Worker {
    const { abilities, configuration, connection, files } = this.session;
    this.stop();
    const workerData: WorkerSetup = {
      configuration: configuration.current,
      open: files.all().map(({ source }) => [source.path, source.text]),
      relatedInformation: abilities.relatedInformation,
    };
    // Standard output belongs to the protocol.
    const worker = new Worker(new URL("workspace-worker.cjs", import.meta.url), {
      workerData,
      stdout: true,
      resourceLimits: WORKER_LIMITS,
    });
    worker.on("message", (message: FromWorker) => {
      if (worker === this.worker) this.receive(message);
    });
    worker.on("error", (error) => {
      logFailure(connection, "The workspace check", error);
      if (worker === this.worker) this.stop();
    });
    return (this.worker = worker);
  }

  /** What no worker keeps up to date any more is withdrawn. */
  private stop(): void {
    void this.worker?.terminate();
    this.worker = undefined;
    this.sent = 0;
    this.editedAt.clear();
    this.diagnostics.clearWorkspace();
  }

  private receive(message: FromWorker): void {
    if (message.kind === "settings-problem") this.problems.include(message.path);
    else if (message.kind === "result" && message.received >= (this.editedAt.get(message.path) ?? 0)) {
      this.diagnostics.showFromWorkspace(message.path, message.diagnostics);
    }
  }

  private follow(
    worker: Worker,
    progress: WorkDoneProgressReporter,
    tokens: readonly CancellationToken[],
  ): Promise<WorkspaceSummary> {
    return new Promise((resolve, reject) => {
      let summary = { files: 0, findings: 0, cancelled: true };
      const onMessage = (message: FromWorker): void => {
        if (message.kind !== "progress") return;
        const { done, total, findings } = message;
        summary = { files: done, findings, cancelled: done < total };
        if (done < total) progress.report((100 * done) / total, `${done} of ${total} files`);
        else finish();
      };
      const finish = (): void => {
        worker.off("message", onMessage);
        resolve(summary);
      };
      const cancel = (): void => {
        if (worker === this.worker) this.send({ kind: "cancel" });
        finish();
      };
      worker.on("message", onMessage);
      worker.once("exit", finish);
      worker.once("error", (error) => {
        reject(refused(`The workspace check failed: ${error.message}`));
      });
      for (const token of tokens) token.onCancellationRequested(cancel);
    });
  }
}

function describe({ files, findings }: WorkspaceSummary): string {
  const count = (amount: number, noun: string) => `${amount || "no"} ${noun}${amount === 1 ? "" : "s"}`;
  return `${count(findings, "finding")} in ${count(files, "file")}.`;
}
