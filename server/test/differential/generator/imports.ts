import type { Program } from "../oracle.js";
import { block, Dice, pathOf } from "./draft.js";

/** Each imports from those after it, and from the packages around it. Longer cycles are in `cycles.ts`. */
const MODULES = ["app", "app.two", "app.sub", "app.sub.one", "app.one"];
const PACKAGES = ["app", "app.sub"];
/** `one` is a submodule too, and a star passes over `_CODE`. */
const NAME = "«CODE¦CODE¦Kind¦Kind¦one¦_CODE»";

/** `target` as `importer` may write it after `from`. */
function spell(dice: Dice, target: string, importer: string): string {
  const home = importer.split(".").slice(0, PACKAGES.includes(importer) ? undefined : -1);
  if (home.length === 0 || dice.chance(0.4)) return target;
  const parts = target.split(".");
  const shared = home.filter((part, index) => parts[index] === part).length;
  return ".".repeat(home.length - shared + 1) + parts.slice(shared).join(".");
}

/** Each definition has a number of its own, so that any mix-up shows. */
function definition(dice: Dice, serial: number): string {
  return dice.pick([
    `«CODE¦CODE¦_CODE¦one» = ${serial}`,
    block("class Kind(enum.Enum)", `«A¦B» = ${serial}`),
  ]);
}

function statement(dice: Dice, module: string, serial: number): string {
  const later = MODULES.slice(MODULES.indexOf(module) + 1);
  const around = PACKAGES.filter((name) => module.startsWith(`${name}.`));
  const target = dice.pick([...later, ...around]);
  const source = spell(dice, target, module);
  const anImport = dice.pick([
    `from ${source} import ${NAME}`,
    `from ${source} import ${NAME} as ${NAME}`,
    `from ${source} import *`,
    `from ${source} import *`,
    `import ${target}«¦ as one»`,
  ]);
  const own = definition(dice, serial);
  return dice.pick([
    anImport,
    anImport,
    anImport,
    own,
    own,
    `${block("try", dice.pick([anImport, "from missing import CODE, Kind"]))}\n${block("except ImportError", dice.pick([own, "pass"]))}`,
    `${block("if «typing.TYPE_CHECKING¦os.getpid() > 0¦os.getpid() < 0¦__name__ == '__main__'»", anImport)}\n${block("else", own)}`,
    `__all__ = «[]¦['CODE']¦['Kind']¦('CODE', 'Kind')¦['one']¦['_CODE']¦[name for name in dir() if name.istitle()]»`,
    `__all__ = «[]¦['Kind']»\n__all__«.append('CODE')¦ += ['CODE']¦.extend(['CODE'])¦.clear()¦ = __all__ + ['CODE']»`,
    block("if os.getpid() «>¦<» 0", dice.pick([own, own, "__all__ = ['Kind']"])),
    `«del CODE¦def __getattr__(name):\n    if name == 'CODE': return ${serial}\n    raise AttributeError(name)»`,
  ]);
}

function moduleText(dice: Dice, module: string, base: number): string {
  const start = [`CODE = ${base}`, block("class Kind(enum.Enum)", `«A¦B» = ${base}`), `_CODE = ${base}`];
  const statements = Array.from({ length: dice.pick([0, 1, 1, 2, 3]) }, (_, index) =>
    statement(dice, module, base + index + 1),
  );
  return dice.vary(
    ["import enum, os, typing", ...start.filter(() => dice.chance(0.8)), ...statements, ""].join("\n"),
  );
}

/** Enums and uses that read a name through packages, stars, `__all__` and fallbacks. */
export function generateImports(seed: number, count: number): Program[] {
  const dice = new Dice(seed);
  return Array.from({ length: count }, () => {
    const files = Object.fromEntries(
      MODULES.map((module, index) => [pathOf(module, PACKAGES), moduleText(dice, module, 10 * (index + 1))]),
    );
    const target = dice.pick(MODULES);
    const [imports, prefix] = dice.pick([
      [`from ${target} import CODE, Kind`, ""],
      [`from ${target} import *`, ""],
      [`import ${target}`, `${target}.`],
      [`import ${target} as used`, "used."],
      ["from «app¦app.sub» import one", "one."],
    ]);
    const read = dice.pick([
      block("class Sample(enum.Enum)", `M = ${prefix}«CODE¦CODE¦_CODE¦one¦one.CODE»`),
      `${prefix}Kind«.A¦['B']¦(${10 * dice.between(1, MODULES.length)})»`,
    ]);
    const text = `${moduleText(dice, "main", 90)}${dice.vary(`${imports}\n${read}`)}\n`;
    return { origin: "imports", path: "main.py", text, files, subject: "Sample" };
  });
}
