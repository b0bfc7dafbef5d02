import type { Program } from "../oracle.js";
import { block, Dice, pathOf } from "./draft.js";

const MODULES = ["north", "south", "app.east", "app.west", "lib", "lib.deep", "lib.deep.well"];
const PACKAGES = ["app", "lib", "lib.deep"];

/** A statement that runs `target`, and takes nothing from it. */
function load(dice: Dice, target: string): string {
  const parent = target.split(".").slice(0, -1).join(".");
  const statement = dice.pick([
    `import ${target}«¦ as other»`,
    `from ${target} import __name__ as other`,
    parent === "" ? `import os, ${target}` : `from ${parent} import ${target.slice(parent.length + 1)}`,
    PACKAGES.includes(target) ? `import ${target}.leaf` : `import ${target}`,
  ]);
  return dice.pick([statement, statement, `${block("def load()", statement)}\nload()`]);
}

const read = (dice: Dice, target: string) =>
  dice.pick([
    `from ${target} import CODE as SEEN`,
    `from ${target} import *\nSEEN = CODE`,
    `import ${target}\nSEEN = ${target}.CODE`,
    `from ${target} import Kind\nSEEN = Kind.A.value`,
    `from ${target} import Kind\nSEEN = Kind.LIMIT`,
    `from ${target} import CODES\nSEEN = len(CODES)`,
  ]);

/** Each has a number of its own, so that any mix-up shows. */
const change = (dice: Dice, serial: number) =>
  dice.pick([
    `CODE = ${serial}`,
    `CODE = ${serial}`,
    `${block("class Kind(enum.Enum)", `A = ${serial}`)}\nKind.LIMIT = ${serial}`,
    `Kind.LIMIT = ${serial}`,
    `CODES.append(${serial})`,
    "__all__ = «[]¦['CODE']»",
  ]);

function moduleText(dice: Dice, link: string, base: number): string {
  const changes = (from: number) => [0, 1].filter(() => dice.chance(0.5)).map((n) => change(dice, from + n));
  const start = [
    `import enum\nSEEN = ${base}\nCODES = [0]`,
    `${block("class Kind(enum.Enum)", `A = ${base}`)}\nKind.LIMIT = ${base}`,
    ...(dice.chance(0.8) ? [`CODE = ${base}`] : []),
  ];
  return dice.vary([...start, ...changes(base + 1), link, ...changes(base + 3), ""].join("\n"));
}

/** Rings of modules, entered anywhere, in which one reads from another that may be half run. */
export function generateCycles(seed: number, count: number): Program[] {
  const dice = new Dice(seed);
  return Array.from({ length: count }, () => {
    const ring = dice.sample(MODULES, dice.between(2, 5));
    const files: Record<string, string> = {};
    for (const name of PACKAGES)
      for (const path of [pathOf(name, PACKAGES), pathOf(`${name}.leaf`, PACKAGES)]) files[path] = "";
    ring.forEach((module, index) => {
      const next = ring[(index + 1) % ring.length] ?? "";
      const link = index === 0 || dice.chance(0.2) ? read(dice, next) : load(dice, next);
      files[pathOf(module, PACKAGES)] = moduleText(dice, link, 10 * (index + 1));
    });
    const imports = `import enum, ${dice.pick(ring)}\nfrom ${ring[0] ?? ""} import SEEN`;
    const text = `${imports}\n${block("class Sample(enum.Enum)", "M = SEEN")}\n`;
    return { origin: "cycles", path: "main.py", text, files, subject: "Sample" };
  });
}
