export * from "./snippets.js";
export * from "./workspace.js";
