import { CodeActionKind, TextDocumentSyncKind, type ServerCapabilities } from "vscode-languageserver";
import { createConnection, type Connection, type InitializeParams } from "vscode-languageserver/node";
import { TRIGGER_CHARACTERS } from "../features/index.js";
import { abilitiesOf, type Abilities } from "./abilities.js";
import { followChanges } from "./changes.js";
import { SOURCE } from "./diagnostics/convert.js";
import { DiagnosticPublisher } from "./diagnostics/publisher.js";
import { SettingsProblems } from "./diagnostics/settings-problems.js";
import { DiskWatcher } from "./disk-watcher.js";
import { EditorConfiguration } from "./editor-configuration.js";
import { Engine } from "./engine.js";
import { COMMANDS } from "./extensions.js";
import { OpenFiles } from "./files/open-files.js";
import { NOWHERE } from "./folder-settings.js";
import { serveCodeActions } from "./requests/code-actions.js";
import { serveCommands } from "./requests/commands.js";
import { serveCompletion } from "./requests/completion.js";
import { FIX_ALL } from "./requests/fix-all.js";
import { serveLookups } from "./requests/lookups.js";
import { serveRename } from "./requests/rename.js";
import { TargetReporter } from "./requests/target.js";
import { logFailure, Session } from "./session.js";
import { WorkspaceCheck } from "./workspace/workspace-check.js";

/** Serves the editor on standard input and output until it exits. */
export function startServer(): void {
  const connection = createConnection(process.stdin, process.stdout);
  // Mostly a request that the editor turned down. It must not end the server.
  process.on("unhandledRejection", (error) => {
    logFailure(connection, "A background task", error);
  });
  connection.onInitialize(async (params) => {
    const { abilities } = await openSession(connection, params);
    return { capabilities: capabilitiesFor(abilities), serverInfo: { name: SOURCE } };
  });
  connection.listen();
}

/** Reads nothing of the workspace, so that its size cannot delay the first diagnostics. */
async function openSession(connection: Connection, params: InitializeParams): Promise<Session> {
  const abilities = abilitiesOf(params.capabilities);
  const configuration = new EditorConfiguration(connection, abilities, params);
  const folders = () => configuration.current.folders.map(({ path }) => path);
  const disk = new DiskWatcher(() => (abilities.watchesFiles ? folders() : []));
  const files = new OpenFiles(() => folders()[0] ?? NOWHERE);
  const engine = await Engine.create(configuration.current, (directory) => {
    disk.watch(directory);
  });

  const session = new Session(connection, abilities, configuration, files, engine);
  const diagnostics = new DiagnosticPublisher(session);
  const problems = new SettingsProblems(session);
  const workspace = new WorkspaceCheck(session, diagnostics, problems);
  followChanges(session, { disk, diagnostics, problems, workspace, target: new TargetReporter(session) });

  files.listen(connection);
  disk.listen(connection);
  connection.languages.diagnostics.on(({ textDocument }) => diagnostics.pull(textDocument.uri));
  serveCompletion(session);
  serveLookups(session);
  serveRename(session);
  serveCodeActions(session);
  serveCommands(session, workspace);
  connection.onInitialized(() => {
    void configuration.follow();
    if (abilities.watchesFiles) void disk.enlistEditor(connection);
  });
  return session;
}

function capabilitiesFor(abilities: Abilities): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
    notebookDocumentSync: { notebookSelector: [{ notebook: "*", cells: [{ language: "python" }] }] },
    diagnosticProvider: abilities.pullsDiagnostics
      ? { identifier: SOURCE, interFileDependencies: true, workspaceDiagnostics: false }
      : undefined,
    completionProvider: { triggerCharacters: [...TRIGGER_CHARACTERS] },
    hoverProvider: true,
    inlayHintProvider: true,
    definitionProvider: true,
    renameProvider: abilities.preparesRenames ? { prepareProvider: true } : true,
    codeActionProvider: {
      codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, FIX_ALL],
      resolveProvider: true,
    },
    executeCommandProvider: { commands: Object.values(COMMANDS) },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  };
}
