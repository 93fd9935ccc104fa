// beanwire/unplugin. Its types name no bundler's package, since a user has only one of them.
import { esbuildPlugin } from "./esbuild.js";
import { checkOptions, type Options } from "../host-options.js";
import { rollupPlugin } from "./rollup.js";
import { vitePlugin } from "./vite.js";
import { webpackPlugin } from "./webpack.js";

const checked = (options?: Options): Options =>
  checkOptions("The bundler plugin", { tsconfig: "string", transpile: "boolean" }, options);

/** For Vite and Vitest. */
const vite = (options?: Options): { name: string } => vitePlugin(checked(options));
const rollup = (options?: Options): { name: string } => rollupPlugin(checked(options));
const esbuild = (options?: Options): { name: string; setup(build: object): void } => esbuildPlugin(checked(options));
const webpack = (options?: Options): { apply(compiler: object): void } => webpackPlugin(checked(options));
const rspack = webpack;

const plugins = { vite, rollup, esbuild, webpack, rspack };

// Spelt out, because Node finds a CommonJS module's named exports by reading this text.
export = { vite, rollup, esbuild, webpack, rspack, default: plugins };
