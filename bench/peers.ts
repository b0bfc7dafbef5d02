import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { inRepository } from "./setup.js";

// Peers are loaded by path and typed by their users, so that the project checks without them.

const readJson = (path: string): unknown => JSON.parse(readFileSync(inRepository(path), "utf8"));
const { dependencies } = readJson("bench/package.json") as { dependencies: Record<string, string> };

function installedVersion(name: string): string | undefined {
  const manifest = `bench/node_modules/${name}/package.json`;
  return existsSync(inRepository(manifest)) ? (readJson(manifest) as { version: string }).version : undefined;
}

export function installPeers(): void {
  if (Object.entries(dependencies).every(([name, version]) => installedVersion(name) === version)) return;
  execSync("npm ci --no-audit --no-fund", { cwd: inRepository("bench"), stdio: "inherit" });
}

export const peerVersion = (name: string): string => dependencies[name] ?? "";
export const peerPath = (specifier: string): string => createRequire(import.meta.url).resolve(specifier);
export const importPeer = (name: string): Promise<unknown> => import(name);
