import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { rulePages } from "./rule-pages.js";

const directory = new URL("../docs/rules/", import.meta.url);
const pages = await rulePages();
rmSync(directory, { recursive: true, force: true });
mkdirSync(directory, { recursive: true });
for (const [name, page] of pages) writeFileSync(new URL(name, directory), page);
