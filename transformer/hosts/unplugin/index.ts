// beanwire/unplugin. Its types name no bundler's package, since a user has only one of them.
import { esbuildPlugin } from "./esbuild.js";
import { checkOptions, type Options } from "../host-options.js";
import { rollupPlugin } from "./rollup.js";
import { vitePlugin } from "./vite.js";
import { webpackPlugin } from "./webpack.js";

const checked = (options?: Options): Options =>
  checkOptions("The bundler plugin", { tsconfig: "string", transpile: "boolean" }, options);

interface BundlerPlugins {
  /**
   * Makes the plugin for Vite and Vitest.
   * @example
   * export default defineConfig({ plugins: [beanwire.vite()] });
   */
  vite: (options?: Options) => { name: string };
  /**
   * Makes the plugin for Rollup. It also turns TypeScript into JavaScript.
   * @example
   * export default { input: "src/main.ts", output: { dir: "dist" }, plugins: [beanwire.rollup()] };
   */
  rollup: (options?: Options) => { name: string };
  /**
   * Makes the plugin for esbuild.
   * @example
   * await build({ entryPoints: ["src/main.ts"], outdir: "dist", bundle: true, plugins: [beanwire.esbuild()] });
   */
  esbuild: (options?: Options) => { name: string; setup(build: object): void };
  /**
   * Makes the plugin for webpack. It also turns TypeScript into JavaScript.
   * @example
   * module.exports = { entry: "./src/main.ts", plugins: [beanwire.webpack()] };
   */
  webpack: (options?: Options) => { apply(compiler: object): void };
  /**
   * Makes the plugin for Rspack. It also turns TypeScript into JavaScript.
   * @example
   * export default { entry: "./src/main.ts", plugins: [beanwire.rspack()] };
   */
  rspack: (options?: Options) => { apply(compiler: object): void };
}

const plugins: BundlerPlugins = {
  vite: (options) => vitePlugin(checked(options)),
  rollup: (options) => rollupPlugin(checked(options)),
  esbuild: (options) => esbuildPlugin(checked(options)),
  webpack: (options) => webpackPlugin(checked(options)),
  rspack: (options) => webpackPlugin(checked(options)),
};
const { vite, rollup, esbuild, webpack, rspack } = plugins;

// Spelt out, because Node finds a CommonJS module's named exports by reading this text.
export = { vite, rollup, esbuild, webpack, rspack, default: plugins } as BundlerPlugins & { default: BundlerPlugins };
