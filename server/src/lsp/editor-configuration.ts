import { setTimeout } from "node:timers/promises";
import {
  DidChangeConfigurationNotification,
  Emitter,
  type Connection,
  type InitializeParams,
  type WorkspaceFolder,
} from "vscode-languageserver";
import { isTable } from "../settings/options.js";
import type { Abilities } from "./abilities.js";
import { pathOfUri } from "./files/uris.js";
import type { Configuration } from "./folder-settings.js";

const SECTION = "enumlens";

/** How long the first results wait for an editor that is slow to give its settings. */
const PATIENCE_MS = 2000;

/** Follows the editor's workspace folders and the settings of each. */
export class EditorConfiguration {
  current: Configuration;
  /** Settles once the editor's settings are known, so that no finding is shown that they switch off. */
  readonly known: Promise<void>;

  private readonly changes = new Emitter<Configuration>();
  private folderUris: readonly string[];
  private readonly initial: unknown;
  /** What came with the last change. It may hold the editor's defaults, so an answer to a question wins. */
  private announced: unknown;
  private latestFetch = 0;
  private markKnown = (): void => undefined;

  readonly onDidChange = this.changes.event;

  constructor(
    private readonly connection: Connection,
    private readonly abilities: Abilities,
    params: InitializeParams,
  ) {
    const options: unknown = params.initializationOptions;
    // Editors without workspace folders name their project only here.
    const { rootUri } = params as { rootUri?: string | null };
    this.folderUris = params.workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    this.initial = sectionIn(options) ?? options;
    this.current = this.combine([]);
    this.known = new Promise((resolve) => (this.markKnown = resolve));
    if (abilities.givesConfiguration) void setTimeout(PATIENCE_MS).then(this.markKnown);
    else this.markKnown();
  }

  /** To be called once the editor may be sent requests. */
  async follow(): Promise<void> {
    const { connection, abilities } = this;
    connection.onDidChangeConfiguration(({ settings }) => {
      this.announced = sectionIn(settings) ?? this.announced;
      return this.fetch();
    });
    if (abilities.changesFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) =>
        this.changeFolders(added, removed),
      );
    }
    if (abilities.givesConfiguration) await this.fetch();
    if (abilities.registersConfiguration) {
      await connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION });
    }
  }

  private changeFolders(
    added: readonly WorkspaceFolder[],
    removed: readonly WorkspaceFolder[],
  ): Promise<void> {
    const kept = this.folderUris.filter((uri) => !removed.some((folder) => folder.uri === uri));
    this.folderUris = [...kept, ...added.map(({ uri }) => uri)];
    return this.fetch();
  }

  private async fetch(): Promise<void> {
    const fetch = ++this.latestFetch;
    const answers = this.abilities.givesConfiguration ? await this.ask() : [];
    if (fetch !== this.latestFetch) return;
    const configuration = this.combine(answers);
    if (JSON.stringify(configuration) !== JSON.stringify(this.current)) {
      this.current = configuration;
      this.changes.fire(configuration);
    }
    this.markKnown();
  }

  private async ask(): Promise<readonly unknown[]> {
    const items = [undefined, ...this.folderUris].map((scopeUri) => ({ scopeUri, section: SECTION }));
    try {
      const answers: unknown = await this.connection.workspace.getConfiguration(items);
      return Array.isArray(answers) ? (answers as unknown[]) : [];
    } catch (error) {
      this.connection.console.warn(`The editor did not give its settings: ${String(error)}`);
      return [];
    }
  }

  /** The answers are for no folder, then for each folder. */
  private combine(answers: readonly unknown[]): Configuration {
    const sectionAt = (index: number) => ({
      ...tableOf(this.initial),
      ...tableOf(answers[index] ?? this.announced),
    });
    const folders = this.folderUris.flatMap((uri, index) => {
      const path = pathOfUri(uri);
      return path === undefined ? [] : [{ path, section: sectionAt(index + 1) }];
    });
    return { folders, section: sectionAt(0) };
  }
}

const tableOf = (value: unknown) => (isTable(value) ? value : {});
const sectionIn = (settings: unknown): unknown => tableOf(settings)[SECTION];
