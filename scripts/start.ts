// `npm start -- ARGS` runs `enumlens check ARGS` where npm was called, on examples/ if no path is given.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const TAKES_VALUE = /^--(select|ignore|output-format|python-version)$/;

const inRepository = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const args = process.argv.slice(2);
const namesInput = args.some(
  (arg, index) => /^([^-]|-$|--stdin-filename)/.test(arg) && !TAKES_VALUE.test(args[index - 1] ?? ""),
);
const command = [
  inRepository("dist/enumlens.cjs"),
  "check",
  ...(namesInput ? [] : [inRepository("examples")]),
  ...args,
];
const { status } = spawnSync(process.execPath, command, { cwd: process.env.INIT_CWD, stdio: "inherit" });
process.exitCode = status ?? 2;
