// What each container adds to a bundle.
import { createRequire } from "node:module";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { linkCheckout } from "../scripts/link-checkout.mjs";
import { root } from "../scripts/root.mjs";
import { printTable } from "./statistics.mjs";

const { buildSync } = createRequire(path.join(root, "package.json"))("esbuild");
const BROWSER = ["beanwire", "@inferdi/inferdi", "inversify", "awilix/browser", "typed-inject", "tsyringe"];

export function benchSize({ directory }) {
  linkCheckout(directory);
  const sizes = BROWSER.map((name) => {
    const stdin = { contents: `export * from "${name}";`, resolveDir: directory };
    const { outputFiles } = buildSync({
      stdin,
      bundle: true,
      minify: true,
      format: "esm",
      platform: "browser",
      write: false,
    });
    return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
  });
  printTable(
    BROWSER.map((name, index) => ({ Package: name, "Minified and gzipped": `${sizes[index].toFixed(2)} kB` })),
  );
  return [];
}
