import type { InlayHintKind } from "../features/index.js";
import { pathBelow } from "../host/paths.js";
import { isTable, SETTING_KEYS, type SettingKey } from "../settings/options.js";
import { SettingsResolver } from "../settings/resolver.js";

/** What the editor's `enumlens` section holds, not yet validated. Plain data, so that a worker can take it. */
export interface Configuration {
  readonly folders: readonly { readonly path: string; readonly section: unknown }[];
  /** For files outside every folder. */
  readonly section: unknown;
}

/** A directory that does not exist, so that no project's settings apply to what is placed in it. */
export const NOWHERE = "/enumlens-untitled";

const HINT_SWITCHES: Readonly<Record<InlayHintKind, string>> = {
  auto: "auto",
  combination: "combinations",
  alias: "aliases",
};

const editorName = (key: SettingKey): string =>
  key.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** The editor's settings for one folder, laid over the settings files in it. */
class FolderSettings {
  readonly resolver: SettingsResolver;
  private readonly section: Readonly<Record<string, unknown>>;

  constructor(
    readonly path: string,
    section: unknown,
  ) {
    this.section = isTable(section) ? section : {};
    const values = Object.fromEntries(
      SETTING_KEYS.map((key) => [key, this.section[editorName(key)] ?? this.section[key]]),
    );
    if (values["python-version"] === "auto") values["python-version"] = undefined;
    this.resolver = new SettingsResolver({
      directory: path,
      values,
      nameOf: (key) => `enumlens.${editorName(key)}`,
    });
  }

  showsHint(kind: InlayHintKind): boolean {
    const { inlayHints } = this.section;
    return (isTable(inlayHints) ? inlayHints[HINT_SWITCHES[kind]] : inlayHints) !== false;
  }
}

/** Gives each file the settings of the innermost workspace folder that holds it. */
export class WorkspaceSettings {
  readonly all: readonly FolderSettings[];
  private readonly outside: FolderSettings;

  constructor({ folders, section }: Configuration) {
    this.outside = new FolderSettings(NOWHERE, section);
    const innermostFirst = folders.toSorted((a, b) => b.path.length - a.path.length);
    this.all = [
      ...innermostFirst.map((folder) => new FolderSettings(folder.path, folder.section)),
      this.outside,
    ];
  }

  of(path: string): FolderSettings {
    return this.all.find((folder) => pathBelow(folder.path, path) !== undefined) ?? this.outside;
  }

  isInFolder(path: string): boolean {
    return this.of(path) !== this.outside;
  }

  /** Returns whether any settings may have changed with the path. */
  invalidate(path: string): boolean {
    return this.all.map(({ resolver }) => resolver.invalidate(path)).includes(true);
  }
}
