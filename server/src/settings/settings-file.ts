import { parse, TomlError } from "smol-toml";
import { nearestName, type PythonVersion } from "@enumlens/runtime/rules";
import { causeOf } from "../host/file-error.js";
import { LineIndex, type Position } from "../host/line-index.js";
import { childPath } from "../host/paths.js";
import { readFile } from "../host/read-file.js";
import { isTable, readOption, SETTING_KEYS, unknownName, type Options } from "./options.js";
import { parsePoetryConstraint, parseSpecifier } from "./python-versions.js";

export interface SettingsProblem {
  /** The file at fault; undefined for a flag or an editor setting. */
  readonly path: string | undefined;
  readonly position?: Position | undefined;
  /** The cause, and the nearest valid name if a name is unknown. */
  readonly message: string;
}

export interface SettingsFile {
  readonly path: string;
  readonly directory: string;
  /** Undefined for a `pyproject.toml` without `[tool.enumlens]`. */
  readonly options: Options | undefined;
  readonly problems: readonly SettingsProblem[];
  readonly requiredPython?: RequiredPython | undefined;
}

export interface RequiredPython {
  readonly versions: readonly PythonVersion[] | undefined;
  /** Kept apart from the file's other problems, as it matters only where no version is set. */
  readonly problem: SettingsProblem | undefined;
}

function valueAt(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((table, key) => (isTable(table) ? table[key] : undefined), value);
}

class Document {
  readonly problems: SettingsProblem[] = [];

  constructor(
    private readonly path: string,
    private readonly directory: string,
    private readonly text: string,
  ) {}

  /** The TOML parser keeps no positions, so this looks for each word after the one before it. */
  problemAt(message: string, ...words: string[]): SettingsProblem {
    const code = this.text.replace(/^[ \t]*#.*/gm, (comment) => " ".repeat(comment.length));
    let offset = 0;
    for (const word of words) {
      const escaped = word.replace(/[^\w\s]/g, "\\$&");
      offset += Math.max(0, code.slice(offset).search(new RegExp(`(?<![\\w-])${escaped}(?![\\w-])`)));
    }
    return { path: this.path, position: new LineIndex(this.text).positionAt(offset), message };
  }

  options(table: unknown, ...header: string[]): Options {
    const options: Options = {};
    if (!isTable(table)) this.problems.push(this.problemAt("tool.enumlens must be a table", ...header));
    for (const [name, value] of Object.entries(isTable(table) ? table : {})) {
      const key = SETTING_KEYS.find((known) => known === name);
      const complain = (message: string, word: string) =>
        this.problems.push(this.problemAt(key ? `${key}: ${message}` : message, ...header, name, word));
      if (key) Object.assign(options, readOption(key, value, this.directory, complain));
      else if (name === "tool")
        complain("enumlens.toml takes its keys at the top, without [tool.enumlens]", name);
      else complain(unknownName("key", name, SETTING_KEYS), name);
    }
    return options;
  }

  toolOptions(root: unknown): Options | undefined {
    const tools = valueAt(root, "tool");
    if (!isTable(tools)) return undefined;
    if ("enumlens" in tools) return this.options(tools.enumlens, "tool.enumlens");
    const misspelt = nearestName("enumlens", Object.keys(tools), 1);
    if (misspelt === undefined) return undefined;
    const message = `unknown table [tool.${misspelt}]; did you mean [tool.enumlens]?`;
    this.problems.push(this.problemAt(message, `tool.${misspelt}`));
    return undefined;
  }

  requiredPython(root: unknown): RequiredPython | undefined {
    const required = valueAt(root, "project", "requires-python");
    if (required === undefined) {
      const poetry = valueAt(root, "tool", "poetry", "dependencies", "python");
      const versions = typeof poetry === "string" ? parsePoetryConstraint(poetry) : undefined;
      return versions && { versions, problem: undefined };
    }
    const versions = typeof required === "string" ? parseSpecifier(required) : undefined;
    const message = `requires-python: ${JSON.stringify(required)} names no Python version; expected a range such as ">=3.10"`;
    return { versions, problem: versions ? undefined : this.problemAt(message, "requires-python") };
  }
}

function unreadable(path: string, error: unknown): SettingsProblem {
  if (!(error instanceof TomlError)) return { path, message: `cannot be read: ${causeOf(error)}` };
  const cause = error.message.replace(/^Invalid TOML document: |\n[^]*/g, "");
  return { path, position: { line: error.line, column: error.column }, message: `invalid TOML: ${cause}` };
}

export function readSettingsFile(directory: string, name: "enumlens.toml" | "pyproject.toml"): SettingsFile {
  const path = childPath(directory, name);
  const isOwn = name === "enumlens.toml";
  let text = "";
  try {
    text = readFile(path).text.replace(/\r\n?/g, "\n");
    const root = parse(text);
    const document = new Document(path, directory, text);
    const options = isOwn ? document.options(root) : document.toolOptions(root);
    const requiredPython = isOwn ? undefined : document.requiredPython(root);
    return { path, directory, options, problems: document.problems, requiredPython };
  } catch (error) {
    const options = isOwn || text.includes("tool.enumlens") ? {} : undefined;
    return { path, directory, options, problems: [unreadable(path, error)] };
  }
}
