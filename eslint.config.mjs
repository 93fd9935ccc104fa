import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";
import { importLayers } from "./scripts/import-layers.mjs";
import { noImportCycle } from "./scripts/no-import-cycle.mjs";

/** The runtime's folders, the lowest first. */
const RUNTIME_FLOORS = ["api", "registry", "scopes", "life-cycle"];
/** The compiler's files and folders, the lowest layer first. Those of one layer do not import each other. */
const COMPILER_LAYERS = [
  ["collections.ts", "limits.ts", "place.ts"],
  ["file-names.ts", "ignore-comments.ts", "scan-paths.ts", "wording.ts"],
  ["compiler"],
  ["fixes.ts"],
  ["diagnostics.ts"],
  ["match", "plugin-options.ts"],
  ["read"],
  ["link"],
  ["emit", "rules"],
  ["analyse.ts"],
  ["incremental"],
  ["project"],
  ["graph"],
  ["explain"],
  ["hosts"],
  ["index.ts"],
];
const PACKAGES = { regex: "^(?!\\.)", message: "The runtime imports nothing." };
const forbidImports = (...patterns) => ({ "no-restricted-imports": ["error", { patterns }] });

export default defineConfig(
  // Fixtures are data: many are wrong on purpose.
  { ignores: ["**/dist/", "test-fixtures/", "bench/generated/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^_", argsIgnorePattern: "^_" }] },
  },
  {
    files: ["runtime/**/*.ts", "transformer/**/*.ts"],
    plugins: { local: { rules: { "import-layers": importLayers, "no-import-cycle": noImportCycle } } },
    rules: { "local/no-import-cycle": "error" },
  },
  { files: ["runtime/**/*.ts"], rules: forbidImports(PACKAGES) },
  ...RUNTIME_FLOORS.map((floor, level) => {
    const above = [...RUNTIME_FLOORS.slice(level + 1), "node", "container", "lookups", "index"];
    const upwards = { regex: `^\\.\\./(${above.join("|")})[/.]`, message: "Imports run down the floors, never up." };
    return { files: [`runtime/${floor}/*.ts`], rules: forbidImports(PACKAGES, upwards) };
  }),
  {
    files: ["runtime/node/*.ts"],
    rules: forbidImports({ regex: "^(?!\\.|node:)", message: "beanwire/node imports only from Node." }),
  },
  {
    files: ["transformer/**/*.ts"],
    rules: {
      "local/import-layers": ["error", { folder: `${import.meta.dirname}/transformer`, layers: COMPILER_LAYERS }],
      "@typescript-eslint/no-restricted-imports": [
        "error",
        { paths: [{ name: "typescript", allowTypeImports: true, message: "Use the host's own instance." }] },
      ],
    },
  },
  {
    files: ["transformer/{read,match}/**/*.ts", "transformer/emit/plan.ts"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: "ImportSpecifier[imported.name='memoize']",
          message: "A watcher keeps the readers, and would keep a stale result. Use compiler.memoize.",
        },
      ],
    },
  },
  // Chai's assertions, such as `.to.be.true`, are bare expressions.
  { files: ["test/**"], rules: { "@typescript-eslint/no-unused-expressions": "off" } },
);
