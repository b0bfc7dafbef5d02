import type { Program } from "../oracle.js";
import type { Dice } from "./draft.js";

const STANDARD_NAME =
  /(?<![\w.'"])(enum|abc|collections|dataclasses|datetime|decimal|functools|itertools|logging|math|operator|string|sys|types|typing)\.(\w+)/g;

/** Imported bare, these would hide a built-in name or one that the program defines. */
const KEPT_QUALIFIED = new Set(["property", "member", "count", "add"]);

/** Adds the imports that a text needs, in one of the usual styles for each module. */
function withImports(dice: Dice, text: string): string {
  const styles = new Map<string, string>();
  const imports = new Set<string>();
  const body = text.replace(STANDARD_NAME, (whole, module: string, name: string) => {
    const style = styles.get(module) ?? dice.vary("«module¦module¦module¦names¦names¦names¦names¦alias»");
    styles.set(module, style);
    const isBare = style === "names" && !KEPT_QUALIFIED.has(name) && !text.includes(`class ${name}`);
    if (isBare) imports.add(`from ${module} import ${name}\n`);
    else imports.add(style === "alias" ? `import ${module} as _${module}\n` : `import ${module}\n`);
    return isBare ? name : style === "alias" ? `_${whole}` : whole;
  });
  const future = dice.chance(0.1) ? "from __future__ import annotations\n" : "";
  return `${future}${[...imports].join("")}${body}\n`;
}

/** Lays a program out as one file, or with its prelude in another module. */
export function layOut(dice: Dice, origin: string, prelude: readonly string[], main: string): Program {
  const shared = prelude.join("\n");
  const defined = [
    ...shared.matchAll(/^(?:class|def) (\w+)|^(\w+)(?:: [\w.]+)? =|^ +(Base) =|import (StrEnum)/gm),
  ];
  const names = [...new Set(defined.map((match) => match.slice(1).join("")))].join(", ");
  if (names === "" || dice.chance(0.75)) {
    return { origin, path: "main.py", text: withImports(dice, [...prelude, main].join("\n")), files: {} };
  }
  const common = withImports(dice, shared);
  const inPackage = { "app/__init__.py": "", "app/common.py": common };
  const [path, statement, files] = dice.pick<[string, string, Program["files"]]>([
    ["main.py", `from common import «${names}¦*»`, { "common.py": common }],
    ["app/main.py", `from «.¦app.»common import «${names}¦*»`, inPackage],
    ["app/sub/main.py", `from ..common import ${names}`, { ...inPackage, "app/sub/__init__.py": "" }],
    [
      "main.py",
      `from app import ${names}`,
      { ...inPackage, "app/__init__.py": dice.vary(`from .common import «${names}¦*»\n`) },
    ],
  ]);
  return { origin, path, text: withImports(dice, `${dice.vary(statement)}\n${main}`), files };
}
