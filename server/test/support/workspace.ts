import type { PythonVersion } from "@enumlens/runtime/rules";
import { createNodeHost } from "../../src/host/node-host.js";
import { dedent } from "../../src/lint/wording.js";
import type { Analysis } from "../../src/model/analysis.js";
import { DEFAULT_SETTINGS, type Settings } from "../../src/model/settings.js";
import type { FileReader, Language } from "../../src/model/source.js";
import { EnumService } from "../../src/service.js";

export const ROOT = "/project";

export interface SnippetOptions {
  language?: Language;
  /** Below `ROOT`: `main.py` or `main.ts`, unless it is given. */
  path?: string;
  /** Other files, by their paths below `ROOT`. Their indentation is removed too. */
  files?: Record<string, string>;
  /** The newest one, unless they are given. */
  versions?: readonly PythonVersion[];
  settings?: Partial<Settings>;
}

/** A snippet as a file holds it: without the test's indentation, and with a final line break. */
export const program = (snippet: string) => `${dedent(snippet)}\n`;

/** Reads from a map of absolute paths to texts, which the test may go on changing. */
function memoryFiles(texts: ReadonlyMap<string, string>): FileReader {
  return {
    readText: (path) => texts.get(path),
    listDirectory(path) {
      const prefix = path.endsWith("/") ? path : `${path}/`;
      const entries = new Map<string, "file" | "directory">();
      for (const file of texts.keys()) {
        if (!file.startsWith(prefix)) continue;
        const [name = "", ...deeper] = file.slice(prefix.length).split("/");
        entries.set(name, deeper.length > 0 ? "directory" : "file");
      }
      return entries.size > 0 ? entries : undefined;
    },
  };
}

/** A service of the test's own, for tests of caching and invalidation. */
export function createService(texts: ReadonlyMap<string, string>) {
  const host = createNodeHost();
  return EnumService.create({
    files: memoryFiles(texts),
    parserAssets: host.parserAssets,
    loadTypeScript: () => host.loadTypeScript(),
  });
}

const texts = new Map<string, string>();
const service = await createService(texts);

/** Analyses exactly this text. Analyses are lazy, so finish with one before asking for the next with other `files`. */
export function analyzeText(text: string, options: SnippetOptions = {}): Analysis {
  const name = options.path ?? (options.language === "typescript" ? "main.ts" : "main.py");
  const language = options.language ?? (/\.pyi?$/.test(name) ? "python" : "typescript");
  const path = `${ROOT}/${name}`;

  const stale = [...texts.keys()];
  texts.clear();
  for (const [other, snippet] of Object.entries(options.files ?? {}))
    texts.set(`${ROOT}/${other}`, program(snippet));
  texts.set(path, text);
  for (const changed of new Set([...stale, ...texts.keys(), ROOT])) service.invalidate(changed);

  const pythonVersions = options.versions ?? DEFAULT_SETTINGS.pythonVersions;
  const settings = { ...DEFAULT_SETTINGS, importRoots: [ROOT], pythonVersions, ...options.settings };
  return service.analyze({ path, text, language }, settings);
}

export const analyze = (snippet: string, options?: SnippetOptions) => analyzeText(program(snippet), options);

/** Analyses a snippet in which `‸` marks the cursor. */
export function analyzeAtCursor(snippet: string, options?: SnippetOptions) {
  const marked = program(snippet);
  const offset = marked.indexOf("‸");
  if (offset < 0) throw new Error("The snippet has no ‸.");
  return { analysis: analyzeText(marked.replace("‸", ""), options), offset };
}
