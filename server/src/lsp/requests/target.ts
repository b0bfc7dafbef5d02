import { posix } from "node:path";
import type { PythonVersion } from "@enumlens/runtime/rules";
import type { VersionSource } from "../../settings/resolver.js";
import { versionsOfScript } from "../../settings/script-metadata.js";
import { TARGET_CHANGED, TARGET_REQUEST, type Target } from "../extensions.js";
import type { Session } from "../session.js";

const ORIGINS: Readonly<Record<VersionSource["kind"], (name: string) => string>> = {
  override: () => "set in the editor",
  setting: (name) => `python-version in ${name}`,
  script: () => "required by the script",
  "requires-python": (name) => `required by ${name}`,
  "python-version-file": (name) => `pinned in ${name}`,
  environment: (name) => `the environment ${name}`,
  default: () => "the newest, as the project names no version",
};

/** Tells an editor that asks which Python versions a file is checked for. */
export class TargetReporter {
  private wasAsked = false;

  constructor(private readonly session: Session) {
    session.connection.onRequest(TARGET_REQUEST, ({ uri }: { uri: string }) => this.targetOf(uri));
  }

  changed(): void {
    if (this.wasAsked) void this.session.connection.sendNotification(TARGET_CHANGED, {});
  }

  edited(before: string, after: string): void {
    if (versionsOfScript(before)?.join() !== versionsOfScript(after)?.join()) this.changed();
  }

  private async targetOf(uri: string): Promise<Target | null> {
    const { configuration, engine, files } = this.session;
    this.wasAsked = true;
    await configuration.known;
    const { path, text } = files.get(uri)?.source ?? {};
    if (path === undefined) return null;
    const { settings, versionSource } = engine.settings.of(path).resolver.resolve(path, text);
    const origin = ORIGINS[versionSource.kind](posix.basename(versionSource.path ?? ""));
    return { versions: shortly(settings.pythonVersions), origin };
  }
}

function shortly(versions: readonly PythonVersion[]): string {
  const [oldest, newest] = [Math.min(...versions), Math.max(...versions)];
  const isRange = versions.length > 1 && newest - oldest + 1 === versions.length;
  return isRange ? `3.${oldest}–3.${newest}` : versions.map((minor) => `3.${minor}`).join(", ");
}
