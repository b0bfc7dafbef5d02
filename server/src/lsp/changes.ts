import type { DiagnosticPublisher } from "./diagnostics/publisher.js";
import type { SettingsProblems } from "./diagnostics/settings-problems.js";
import type { DiskWatcher } from "./disk-watcher.js";
import type { TargetReporter } from "./requests/target.js";
import type { Session } from "./session.js";
import type { WorkspaceCheck } from "./workspace/workspace-check.js";

interface Followers {
  readonly disk: DiskWatcher;
  readonly diagnostics: DiagnosticPublisher;
  readonly problems: SettingsProblems;
  readonly target: TargetReporter;
  readonly workspace: WorkspaceCheck;
}

/** Brings everything that the editor shows up to date after an edit, a change on disk or new settings. */
export function followChanges(session: Session, followers: Followers): void {
  const { abilities, configuration, connection, engine, files } = session;
  const { disk, diagnostics, problems, target, workspace } = followers;
  const openPaths = () => files.all().map(({ source }) => source.path);

  const recheck = (paths: readonly string[]): void => {
    const open = paths.filter((path) => files.at(path));
    if (open.length === 0) return;
    diagnostics.recheck(open);
    if (abilities.refreshesInlayHints) void connection.languages.inlayHint.refresh();
  };

  const settingsChanged = (): void => {
    for (const path of openPaths()) disk.watchAbove(path);
    problems.update();
    target.changed();
    recheck(openPaths());
  };

  files.onDidChange((change) => {
    const { path, before, after } = change;
    const dependents = engine.edit(path, after?.source.text).filter((dependent) => dependent !== path);
    diagnostics.fileChanged(change);
    // An edit of one cell bears on the others.
    const hasOtherCells = before && after && Math.max(before.documents.length, after.documents.length) > 1;
    recheck(hasOtherCells ? [path, ...dependents] : dependents);
    workspace.edited(path, after?.source.text);
    if (before && after) {
      target.edited(before.source.text, after.source.text);
      return;
    }
    if (after) disk.watchAbove(path);
    void configuration.known.then(() => {
      problems.update();
    });
  });

  disk.onDidChange((paths) => {
    const affected = engine.changeOnDisk(paths);
    if (affected === "all") settingsChanged();
    else recheck(affected);
    workspace.changedOnDisk(paths);
  });

  configuration.onDidChange((current) => {
    engine.configure(current);
    settingsChanged();
    workspace.configured(current);
  });
}
