// Reads the files of a list as text, and does nothing with them.
import { readFileSync } from "node:fs";

const paths = JSON.parse(readFileSync(process.argv[2] ?? "", "utf8")) as string[];
for (const path of paths) readFileSync(path, "utf8");
console.log(`Read ${paths.length} files`);
