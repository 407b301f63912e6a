import js from "@eslint/js";
import globals from "globals";

export default [
  // The map's scripts and pickable.js share one scope once joined; browser tests cover them.
  { ignores: [".venv/", "build/", "gnviz/ui/web/{gestures,map,painter,pickable,viewport}.js"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error", "no-eval": "error" },
  },
];
