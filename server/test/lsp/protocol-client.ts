import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { createMessageConnection, type MessageConnection } from "vscode-languageserver/node";

export interface Received {
  readonly method: string;
  readonly params: unknown;
}

type Handler = (params: never) => unknown;

const WAIT_MS = 60_000;

/** The editor's end of the protocol, for any language server on standard input and output. */
export class ProtocolClient {
  /** Every notification and request that the server has sent, oldest first. */
  readonly received: Received[] = [];
  readonly process: ChildProcessWithoutNullStreams;
  private readonly connection: MessageConnection;
  private readonly waiting = new Set<() => void>();

  /** `handlers` answer the server's requests by method; any other gets null. */
  constructor(args: readonly string[], handlers: Readonly<Record<string, Handler>> = {}) {
    this.process = spawn(process.execPath, args);
    this.process.stderr.pipe(process.stderr, { end: false });
    this.connection = createMessageConnection(this.process.stdout, this.process.stdin);
    const record = (method: string, params: unknown): unknown => {
      const answer = handlers[method]?.(params as never) ?? null;
      this.received.push({ method, params });
      for (const wake of this.waiting) wake();
      return answer;
    };
    this.connection.onRequest(record);
    this.connection.onNotification((method, params) => void record(method, params));
    // The library keeps progress to itself unless it is asked for by name.
    this.connection.onNotification("$/progress", (params: unknown) => void record("$/progress", params));
    // Fails the requests in flight, which would otherwise wait for ever.
    this.process.once("exit", () => {
      this.connection.dispose();
    });
    this.connection.listen();
  }

  request<Result>(method: string, params: object): Promise<Result> {
    return this.connection.sendRequest(method, params);
  }

  notify(method: string, params: object): void {
    void this.connection.sendNotification(method, params);
  }

  /** The parameters of each message with that method. */
  all<Params>(method: string): Params[] {
    return this.received.filter((message) => message.method === method).map(({ params }) => params as Params);
  }

  /** Tries `find` now and after each message, until it gives something. */
  until<Result>(what: string, find: () => Result | undefined | false): Promise<Result> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        this.waiting.delete(wake);
        reject(
          new Error(`Waited in vain for ${what}. Last messages: ${JSON.stringify(this.received.slice(-4))}`),
        );
      }, WAIT_MS);
      const wake = (): void => {
        const found = find();
        if (found === undefined || found === false) return;
        clearTimeout(timer);
        this.waiting.delete(wake);
        resolve(found);
      };
      this.waiting.add(wake);
      wake();
    });
  }

  /** Ends the server as the protocol prescribes, and gives its exit code. */
  async stop(): Promise<number | null> {
    if (this.process.exitCode === null && this.process.signalCode === null) {
      const exited = once(this.process, "exit");
      await this.connection.sendRequest("shutdown");
      await this.connection.sendNotification("exit");
      await exited;
    }
    return this.process.exitCode;
  }
}
