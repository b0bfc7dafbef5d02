import { posix } from "node:path";
import { setImmediate } from "node:timers/promises";
import { LSPErrorCodes, ResponseError, type CancellationToken } from "vscode-languageserver";
import { prepareRename, rename, type FileEdits } from "../../features/index.js";
import { discoverFiles } from "../../host/discover.js";
import { kindOfFile, type FileKind } from "../../host/paths.js";
import type { Analysis } from "../../model/analysis.js";
import type { SourceFile } from "../../model/source.js";
import { readClosedFile } from "../files/closed-file.js";
import type { DocumentEdits } from "../files/editor-file.js";
import { outdated, refused, type Session } from "../session.js";
import { workspaceEdit } from "./workspace-edit.js";

/** How long the search for uses may keep other requests waiting. */
const SLICE_MS = 8;

export function serveRename(session: Session): void {
  const { abilities, connection, engine } = session;

  connection.onPrepareRename(async ({ textDocument: { uri }, position }) => {
    const answer = await session.answer(uri, (file) => {
      const target = prepareRename(engine.analyze(file.source), file.offsetAt(uri, position));
      if (!target || "refusal" in target) return target;
      return { range: file.locate(target.span).range, placeholder: target.placeholder };
    });
    if (answer && "refusal" in answer) throw refused(answer.refusal);
    return answer ?? null;
  });

  connection.onRenameRequest(async ({ textDocument: { uri }, position, newName }, token) => {
    const file = await session.fileAt(uri);
    if (!file) return null;
    const openBefore = session.files.all().map(({ source }) => source);
    const result = await rename(engine.analyze(file.source), file.offsetAt(uri, position), newName, {
      analysesMentioning: (words) => analysesMentioning(words, session, token),
    });
    if (!result) return null;
    if ("refusal" in result) throw refused(result.refusal);
    // What was typed during the search may be a use that it has missed.
    if (openBefore.some(({ path, text }) => (engine.files.openText(path) ?? text) !== text)) throw outdated();
    const changes = result.flatMap((edits) => documentEdits(edits, session));
    return workspaceEdit(changes, abilities);
  });
}

async function* analysesMentioning(
  words: readonly string[],
  session: Session,
  token: CancellationToken,
): AsyncGenerator<Analysis> {
  let deadline = performance.now() + SLICE_MS;
  for (const source of workspaceSources(session)) {
    if (source?.language === "python" && mentionsAny(source.text, words))
      yield session.engine.analyze(source);
    if (performance.now() < deadline) continue;
    await setImmediate();
    if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");
    deadline = performance.now() + SLICE_MS;
  }
}

function mentionsAny(text: string, words: readonly string[]): boolean {
  // Python compares names after normalising them.
  const normalized = text.normalize("NFKC");
  return words.some((word) => normalized.includes(word));
}

/** Files that are excluded from checks are searched too: a use left behind in one would still break. */
function* workspaceSources({ configuration, files }: Session): Generator<SourceFile | undefined> {
  const open = new Map(files.all().map(({ source }) => [source.path, source]));
  yield* open.values();
  for (const { kind, path } of discoverFiles(configuration.current.folders.map((folder) => folder.path))) {
    yield (kind === "python" || kind === "notebook") && !open.has(path) ? tryRead(path, kind) : undefined;
  }
}

/** What cannot be read or decoded, Python cannot run either. */
function tryRead(path: string, kind: FileKind): SourceFile | undefined {
  try {
    return readClosedFile(path, kind).source;
  } catch {
    return undefined;
  }
}

function documentEdits({ path, text, edits }: FileEdits, session: Session): DocumentEdits[] {
  const name = posix.basename(path);
  if (kindOfFile(path) === "notebook" && !session.files.at(path)) {
    throw refused(`The notebook ${name} uses this member. Open it, then rename again.`);
  }
  const file = session.fileFinder()(path);
  if (file?.source.text !== text) throw outdated();
  const converted = file.convertEdits(edits);
  if (!converted) throw refused(`A use in ${name} cannot be edited.`);
  return converted;
}
