export { complete, TRIGGER_CHARACTERS } from "./completion.js";
export { definition } from "./definition.js";
export { hover } from "./hover.js";
export { inlayHints } from "./inlay-hints.js";
export { refactorings } from "./refactorings.js";
export { prepareRename, rename } from "./rename.js";
export type * from "./results.js";
export { suppressActions } from "./suppress.js";
