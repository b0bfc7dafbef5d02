import type { CodeAction } from "vscode-languageserver";
import { Editor, enumlensServer } from "./editor.js";
import { mediansInTurn, time, timeProcess } from "./measure.js";
import { figure, heading } from "./report.js";
import { enumlens, folderWith, type Setup } from "./setup.js";
import { hugeEnum, sharedModule } from "./sources.js";

/** Linear work gives 10, and quadratic work 100. */
const TARGET = { atMost: 15 };

async function compare(
  label: string,
  runs: number,
  measure: (count: number) => Promise<number> | number,
  unit = "members",
) {
  const { small, large } = await mediansInTurn(runs, {
    small: () => measure(1000),
    large: () => measure(10_000),
  });
  figure(`${label}: 1,000 ${unit}`, small, "ms");
  figure(`${label}: 10,000 ${unit}`, large, "ms");
  figure(`${label}: the ratio`, large / small, "×", TARGET);
}

async function diagnoseAndFix(editor: Editor, members: number, name: string): Promise<void> {
  editor.replaceAll(hugeEnum(members, name));
  const diagnostics = (await editor.diagnostics((found) => found.length === members / 10)).slice(-1);
  const actions = await editor.ask<CodeAction[]>("codeAction", {
    range: diagnostics[0]?.range,
    context: { diagnostics },
  });
  const resolved = await Promise.all(
    actions.map((action) => editor.client.request<CodeAction>("codeAction/resolve", action)),
  );
  if (!resolved.some(({ edit }) => edit)) throw new Error("the server offered no fix");
}

export async function benchScaling(setup: Setup): Promise<void> {
  heading("scaling: one enum in which every tenth member repeats a value");
  await compare("check --fix --unsafe-fixes", setup.runs, (members) => {
    const folder = folderWith({ "huge.py": hugeEnum(members, "M") });
    return timeProcess(
      enumlens(setup, "check", "--fix", "--unsafe-fixes", folder),
      /^Checked 1 file: no findings left/m,
    );
  });
  // A process's start hides part of the growth; a running server does not.
  await Editor.run(enumlensServer(setup), folderWith(), "pull", "", async (editor) => {
    let round = 0;
    const measure = (members: number) => time(() => diagnoseAndFix(editor, members, `M${round++}`));
    await measure(10_000);
    await compare("diagnostics and a line's actions", setup.runs, measure);
  });

  heading("scaling: one module of enums, and for every tenth a file that misspells a member of it");
  const checkImporters = (enums: number) =>
    timeProcess(
      enumlens(setup, "check", folderWith(sharedModule(enums))),
      new RegExp(`^Checked \\d+ files: ${enums / 10} errors`, "m"),
    );
  await compare("check", setup.runs, checkImporters, "enums");
}
