import type { CompletionItem, CompletionList, Hover } from "vscode-languageserver";
import { Editor, enumlensServer, type Mode, pyrightServer } from "./editor.js";
import { percentile, sample, time } from "./measure.js";
import { peerVersion } from "./peers.js";
import { figure, heading } from "./report.js";
import { folderWith, type Setup } from "./setup.js";
import { enumFile, sharedModule, withMisspeltUses, withRepeatedValues } from "./sources.js";
import { spread, Typist } from "./typist.js";

export const LONG_FILE = enumFile(5000);
export const EDIT_TARGET = { atMost: 30 };

const EDITS = 200;
const PEER_EDITS = 20;
const ALL_VERSIONS = { "pyproject.toml": '[project]\nrequires-python = ">=3.9"\n' };

/** Runs `work` once the server has checked the long file. */
export function withLongFile<Result>(
  server: readonly string[],
  folder: string,
  mode: Mode,
  work: (typist: Typist, editor: Editor) => Promise<Result>,
  text = LONG_FILE.text,
): Promise<Result> {
  return Editor.run(server, folder, mode, text, async (editor) => {
    await editor.diagnostics(() => true);
    return work(new Typist(editor, LONG_FILE), editor);
  });
}

function editLatency(
  server: readonly string[],
  mode: Mode,
  edits: number,
  { files = {}, text = LONG_FILE.text, onScreen = false } = {},
): Promise<number> {
  const folder = folderWith({ ...files, "edited.py": text });
  const measure = async (typist: Typist) =>
    percentile(await sample(edits, () => (onScreen ? typist.timeEditOnScreen() : typist.timeEdit())), 95);
  return withLongFile(server, folder, mode, measure, text);
}

export async function benchEditing(setup: Setup): Promise<void> {
  heading(
    `edit: from an edit to its diagnostics in 5,000 lines with ${LONG_FILE.slots.length} enums, 95th percentile`,
  );
  for (const mode of ["pull", "push"] as const) {
    const own = await editLatency(enumlensServer(setup), mode, EDITS);
    figure(`${mode}: Enumlens`, own, "ms", EDIT_TARGET);
    const peer = await editLatency(pyrightServer(), mode, PEER_EDITS);
    figure(`${mode}: Pyright ${peerVersion("pyright")}`, peer, "ms");
    figure(`${mode}: Pyright ÷ Enumlens`, peer / own, "×", { atLeast: 10 });
  }
  const onScreen = await editLatency(enumlensServer(setup), "pull", EDITS, { onScreen: true });
  figure("pull: Enumlens, with inlay hints and code actions", onScreen, "ms", EDIT_TARGET);
  const allVersions = await editLatency(enumlensServer(setup), "pull", EDITS, { files: ALL_VERSIONS });
  figure("pull: Enumlens, targeting Python 3.9 to 3.14", allVersions, "ms", EDIT_TARGET);
  const faulty = await editLatency(enumlensServer(setup), "pull", EDITS, {
    text: withRepeatedValues(LONG_FILE),
  });
  figure("pull: Enumlens, with a finding in every enum", faulty, "ms", EDIT_TARGET);
  const misspelt = await editLatency(enumlensServer(setup), "pull", EDITS, {
    text: withMisspeltUses(LONG_FILE),
  });
  figure("pull: Enumlens, with an error in every function", misspelt, "ms", EDIT_TARGET);
  const importing = await editLatency(enumlensServer(setup), "pull", EDITS, {
    files: sharedModule(10_000),
    text: `${LONG_FILE.text}import kinds\nprint(kinds.Kind7.FRIST)\n`,
  });
  figure("pull: Enumlens, with a wrong use of one of 10,000 imported enums", importing, "ms", EDIT_TARGET);
}

/** Each request must be answered with the member that it is about. */
async function timeRequest(editor: Editor, method: string, position: object): Promise<number> {
  let answer: Hover | CompletionList | CompletionItem[] | null = null;
  const elapsed = await time(async () => (answer = await editor.ask(method, { position })));
  if (!JSON.stringify(answer).includes("FIRST")) throw new Error(`${method} gave ${JSON.stringify(answer)}`);
  return elapsed;
}

function requestLatencies(server: readonly string[], count: number) {
  const folder = folderWith({ "edited.py": LONG_FILE.text });
  return withLongFile(server, folder, "pull", async (typist, editor) => {
    const latency = async (method: string, before?: () => void) => {
      const samples = await sample(count, (turn) => {
        before?.();
        return timeRequest(editor, method, spread(LONG_FILE.uses, turn));
      });
      return percentile(samples, 95);
    };
    return new Map([
      ["hover", await latency("hover")],
      ["completion", await latency("completion")],
      ["completion straight after an edit", await latency("completion", () => typist.edit())],
    ]);
  });
}

export async function benchRequests(setup: Setup): Promise<void> {
  heading("requests: in the same file, 95th percentile");
  const own = await requestLatencies(enumlensServer(setup), EDITS);
  const peer = await requestLatencies(pyrightServer(), PEER_EDITS);
  for (const [request, latency] of own) {
    figure(`${request}: Enumlens`, latency, "ms", { atMost: 10 });
    figure(`${request}: Pyright`, peer.get(request) ?? NaN, "ms");
  }
}
