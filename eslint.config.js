import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

const SOURCE = ["{runtime,server,client}/src/**/*.ts", "{scripts,bench,runtime/scripts}/**/*.ts"];

const NO_IO = { regex: "^node:", message: "Analysis does no I/O: files reach it through FileReader." };
const NO_PROTOCOL = { regex: "^vscode-language", message: "Only the LSP layer knows the protocol." };
const NO_SYNTAX = {
  regex: "^(typescript|web-tree-sitter)$|/(python|typescript)/",
  message: "Only a front end sees a syntax tree.",
};
const NO_OUTER_LAYER = {
  regex: "/(cli|lsp|host|settings)/",
  message: "Data goes one way: towards the LSP and the CLI.",
};
const NO_CONSUMER = { regex: "/(lint|features)/", message: "A front end knows no rule or feature." };
const NO_PROCESS = { regex: "^(node:)?(child_process|vm)$", message: "User code is never executed." };
const NO_PROGRAM = {
  regex: "^\\.\\./",
  message: "The launcher runs Enumlens's own bundle, and sees no user's file.",
};
const NO_PACKAGE = { regex: "^[^.]", message: "The runtime has no dependencies." };

/** V8 allocates these in its old space, from where they keep an edit's whole analysis alive. */
const LONG_LIVED = [
  { selector: "NewExpression[callee.name='WeakMap']", message: "Use memoize or createAttachment." },
  { selector: "ObjectExpression > Property[kind='get']", message: "Put the getter in a class." },
  {
    selector: "AssignmentExpression[left.type='MemberExpression'] > :function.right",
    message: "Store the data, or pass the function to the constructor.",
  },
];

const VERSION_TEST = {
  selector:
    "BinaryExpression[right.raw=/^\\d+$/]:matches([left.name='version'], [left.property.name='version'])",
  message: "How enums differ between versions is stated in runtime/src/rules/.",
};

const forbid = (files, ...patterns) => ({
  files,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

export default defineConfig(
  { ignores: ["**/dist/", ".cache/", "**/fixtures/", "examples/"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: SOURCE,
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { project: "./tsconfig.json" } },
    rules: { "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }] },
  },
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] } },
  { files: ["server/src/**"], rules: { "no-restricted-syntax": ["error", ...LONG_LIVED] } },
  {
    files: ["server/src/{lint,pairs,features,python/enums,python/models}/**"],
    rules: { "no-restricted-syntax": ["error", ...LONG_LIVED, VERSION_TEST] },
  },
  forbid(["runtime/src/**"], NO_PACKAGE),
  forbid(["server/src/launcher/**"], NO_PROGRAM),
  forbid(["server/src/lsp/**"], NO_SYNTAX, NO_PROCESS),
  forbid(["server/src/{cli,settings}/**"], NO_SYNTAX, NO_PROTOCOL, NO_PROCESS),
  forbid(["server/src/host/**"], NO_PROTOCOL, NO_PROCESS),
  forbid(["server/src/{model,lint,features}/**"], NO_IO, NO_PROTOCOL, NO_SYNTAX, NO_OUTER_LAYER),
  forbid(["server/src/{python,typescript}/**"], NO_IO, NO_PROTOCOL, NO_OUTER_LAYER, NO_CONSUMER),
);
