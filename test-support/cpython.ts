import { execFile, spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { PYTHON_VERSIONS, type PythonVersion } from "@enumlens/runtime/rules";

/** A real CPython, as the judge of what Python does. */
export interface Interpreter {
  readonly version: PythonVersion;
  /** As `3.11.7`. */
  readonly release: string;
  /** Undefined for Pyodide. */
  readonly executable: string | undefined;
  /**
   * Runs the source in a fresh namespace in which `INPUT` holds the input, and gives what it leaves in `OUTPUT`.
   * Both travel as JSON. Printed text is dropped, and an uncaught exception rejects with its traceback.
   */
  run<Output>(source: string, input?: unknown): Promise<Output>;
}

const DRIVER = `
def drive(request):
    import contextlib, io, json
    source, value = json.loads(request)
    namespace = {"__name__": "__main__", "INPUT": value, "OUTPUT": None}
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        exec(compile(source, "<source>", "exec"), namespace)
    return json.dumps(namespace["OUTPUT"])
`;

// The answer gets a descriptor of its own, out of the reach of code that prints behind Python's back.
const PROCESS_MAIN = `${DRIVER}
import os, sys
answer = os.fdopen(os.dup(1), "w")
os.dup2(2, 1)
answer.write(drive(sys.stdin.buffer.read()))
answer.flush()
os._exit(0)
`;

const RELEASE = "import sys; print(sys.implementation.name, *sys.version_info[:3])";

const requestFor = (source: string, input: unknown): string => JSON.stringify([source, input ?? null]);

function versionOf(release: string): PythonVersion | undefined {
  return PYTHON_VERSIONS.find((version) => release.startsWith(`3.${version}.`));
}

let sharedPyodide: Promise<Interpreter> | undefined;

/** CPython in WebAssembly, which needs nothing but Node. All callers share one instance, and so its `sys.modules`. */
export function pyodide(): Promise<Interpreter> {
  return (sharedPyodide ??= startPyodide());
}

async function startPyodide(): Promise<Interpreter> {
  const { loadPyodide } = await import("pyodide");
  const python = await loadPyodide();
  const drive = python.runPython(`${DRIVER}\ndrive`) as (request: string) => string;
  const release = python.runPython("import sys; '%d.%d.%d' % sys.version_info[:3]") as string;
  const version = versionOf(release);
  if (version === undefined) throw new Error(`Pyodide has Python ${release}, which Enumlens does not model.`);
  return {
    version,
    release,
    executable: undefined,
    run: <Output>(source: string, input?: unknown) =>
      Promise.resolve().then(() => JSON.parse(drive(requestFor(source, input))) as Output),
  };
}

/** Undefined unless the file is a working CPython of a version that Enumlens models. */
function interpreterAt(executable: string): Interpreter | undefined {
  const probe = spawnSync(executable, ["-I", "-S", "-c", RELEASE], { encoding: "utf8" });
  if (probe.status !== 0) return undefined;
  const [implementation, ...numbers] = probe.stdout.trim().split(" ");
  const release = numbers.join(".");
  const version = versionOf(release);
  if (implementation !== "cpython" || version === undefined) return undefined;
  const run = <Output>(source: string, input?: unknown) =>
    new Promise<Output>((resolve, reject) => {
      const options = { maxBuffer: Infinity };
      const child = execFile(
        executable,
        ["-I", "-B", "-X", "faulthandler", "-c", PROCESS_MAIN],
        options,
        (error, answer, errors) => {
          if (error === null && answer !== "") resolve(JSON.parse(answer) as Output);
          else reject(new Error(`Python ${release} failed:\n${errors || String(error?.signal)}`));
        },
      );
      child.stdin?.end(requestFor(source, input));
    });
  return { version, release, executable, run };
}

function candidateExecutables(): string[] {
  const list = (directory: string) => (existsSync(directory) ? readdirSync(directory) : []);
  const pyenv = process.env.PYENV_ROOT ?? join(homedir(), ".pyenv");
  const installs = list(join(pyenv, "versions")).map((name) => join(pyenv, "versions", name, "bin"));
  const searched = (process.env.PATH ?? "").split(delimiter).filter((path) => path !== join(pyenv, "shims"));
  return [...installs, ...searched].flatMap((directory) =>
    list(directory)
      .filter((name) => /^python(3\.\d+|\.exe)$/.test(name))
      .map((name) => join(directory, name)),
  );
}

/** One interpreter for each release of a modelled version, from pyenv, the PATH and Pyodide. Oldest first. */
export async function findReleases(): Promise<Interpreter[]> {
  const found = [await pyodide(), ...candidateExecutables().flatMap((path) => interpreterAt(path) ?? [])];
  const distinct = [...new Map(found.map((python) => [python.release, python])).values()];
  return distinct.sort((a, b) => a.release.localeCompare(b.release, "en", { numeric: true }));
}

/** The newest release that is found of each modelled version. Oldest first. */
export async function findInterpreters(): Promise<Interpreter[]> {
  return [...new Map((await findReleases()).map((python) => [python.version, python])).values()];
}
