export * from "./flags.js";
export * from "./nearest-name.js";
export * from "./versions.js";
export * from "./violations.js";
