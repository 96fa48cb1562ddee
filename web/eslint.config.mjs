import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["wasm_exec.js"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "prefer-const": "error" } },
  // Classic scripts, since modules load neither from file: nor into a single file as they are.
  { files: ["*.js"], languageOptions: { sourceType: "script", globals: { ...globals.browser, Go: "readonly", work: "readonly" } } },
  { files: ["**/*.mjs"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
