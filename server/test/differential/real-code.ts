import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Interpreter } from "../../../test-support/cpython.js";
import { createNodeHost } from "../../src/host/node-host.js";
import { absolutePath } from "../../src/host/paths.js";
import { tryReadText } from "../../src/host/read-file.js";
import { DEFAULT_SETTINGS } from "../../src/model/settings.js";
import { EnumService } from "../../src/service.js";
import { crashOf, errorsIn, isUnambiguous, judgeClass, type Flaw } from "./judge.js";
import { runScript, type Program, type RealClass } from "./oracle.js";

/** The enums in the test suites of all these interpreters: code that the generator's author did not write. */
export async function minedPrograms(pythons: readonly Interpreter[]): Promise<Program[]> {
  const texts = await Promise.all(
    pythons.map((python) => runScript<string[]>(python, ["mine-tests.py"], null)),
  );
  return [...new Set(texts.flat())].map((text) => ({
    origin: "test_enum.py",
    path: "main.py",
    text,
    files: {},
  }));
}

export interface Survey {
  readonly modules: number;
  readonly enums: number;
  readonly exact: number;
  readonly flawed: readonly { readonly path: string; readonly flaw: Flaw }[];
}

/** Importing these runs a program or a test, or leads into other people's packages. */
const NOT_LIBRARY =
  /(^|\/)(tests?|idlelib|turtledemo|site-packages|__main__\.py|setup\.py|conftest\.py)(\/|$)/;

function filesWithEnums(root: string): { file: string; text: string }[] {
  return readdirSync(root, { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => /^[\w/]+\.py$/.test(file) && !NOT_LIBRARY.test(file) && file !== "enum.py")
    .sort()
    .map((file) => ({ file, text: tryReadText(join(root, file)) ?? "" }))
    .filter(({ text }) => /enum|Enum|Flag|Choices/.test(text));
}

/** Imports the modules below a directory, which runs their code, and compares their enums with the models. */
export async function surveyPackages(python: Interpreter, directory: string | undefined): Promise<Survey> {
  const root = absolutePath(
    directory ?? (await python.run<string>("import sysconfig; OUTPUT = sysconfig.get_path('stdlib')")),
  );
  const files = filesWithEnums(root);
  const modules = files.map(({ file }) => file.replace(/(\/__init__)?\.py$/, "").replaceAll("/", "."));
  const described = await runScript<(RealClass[] | null)[]>(python, ["import-modules.py"], { root, modules });
  const service = await EnumService.create(createNodeHost());
  const settings = { ...DEFAULT_SETTINGS, pythonVersions: [python.version], importRoots: [root] };
  const survey = { modules: 0, enums: 0, exact: 0, flawed: [] as Survey["flawed"][number][] };
  for (const [index, { file, text }] of files.entries()) {
    const classes = described[index];
    if (!classes) continue;
    survey.modules++;
    try {
      const analysis = service.analyze({ path: `${root}/${file}`, text, language: "python" }, settings);
      for (const { flaw } of errorsIn(analysis, python)) survey.flawed.push({ path: file, flaw });
      for (const real of classes.filter((candidate) =>
        isUnambiguous(candidate, classes, analysis.newest.enums),
      )) {
        const flaw = judgeClass(real, analysis.newest.enums);
        if (flaw) survey.flawed.push({ path: file, flaw });
        if (real.members) survey.enums++;
        if (real.members && !flaw) survey.exact++;
      }
    } catch (error) {
      survey.flawed.push({ path: file, flaw: crashOf(error) });
    }
  }
  return survey;
}
