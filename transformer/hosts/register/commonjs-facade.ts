// Node gives CommonJS from a hook a reduced `require`, and cannot follow its `export *` into a source.
// So `import` gets a module that hands the file over to the real `require`, and only names what it exports.
import { createRequire } from "node:module";
import type * as Lexer from "cjs-module-lexer";
import { isSource } from "../../file-names.js";
import type { Loader } from "./loader.js";
import { resolveImport } from "./resolve.js";

export const HAND_OVER = `module.constructor._extensions[".ts"](module, __filename);`;

export function facadeFor(file: string, loader: Loader): string {
  // Node's own way to find the names. Few starts need it.
  const { parse } = createRequire(__filename)("cjs-module-lexer") as typeof Lexer;
  const names = new Set<string>();
  const others = new Set<string>();
  const sources = new Set([file]);
  for (const source of sources) {
    const { exports, reexports } = parse(loader.codeOf(source));
    for (const name of exports) if (name !== "default" || source === file) names.add(name);
    for (const specifier of reexports) {
      const target = resolveImport(specifier, source, loader) ?? resolveByNode(specifier, source);
      if (target && !isSource(target)) others.add(target);
      else if (target && loader.packages.formatOf(target) === "commonjs") sources.add(target);
    }
  }
  const entries = [
    ...[...names].map((name) => `${JSON.stringify(name)}: _`),
    ...[...others].map((target) => `...require(${JSON.stringify(target)})`),
  ];
  return `${HAND_OVER}\n0 && (module.exports = { ${entries.join(", ")} });\n`;
}

function resolveByNode(specifier: string, importer: string): string | undefined {
  try {
    return createRequire(importer).resolve(specifier);
  } catch {
    // Running the file reports it.
    return undefined;
  }
}
