import type { CompiledFile } from "../../project/project.js";
import { Bundling, sourceOf } from "./bundling.js";
import { DevServer, type ViteServer } from "./dev-server.js";
import type { Options } from "./options.js";
import { type RollupContext, type RollupHooks, rollupHooks } from "./rollup.js";

interface VitestContext {
  readonly vitest: { readonly vite: ViteServer };
  experimental_defineCacheKeyGenerator?(generator: (module: { id: string }) => string | undefined): void;
}

interface ViteHooks extends RollupHooks {
  name: string;
  enforce: "pre";
  configResolved(config: { root: string; command: string }): void;
  configureServer(server: ViteServer): void;
  configureVitest(context: VitestContext): void;
  transform: { order: "pre"; handler(this: RollupContext, code: string, id: string): CompiledFile | undefined };
}

export function vitePlugin(options: Options): ViteHooks {
  const bundlingIn = (root: string): Bundling => new Bundling(options, root, options.transpile ?? false);
  // Vite bundles workers with plugins that may see no `configResolved`.
  let bundling = bundlingIn(process.cwd());
  let dev: DevServer | undefined;
  const build = rollupHooks(() => bundling);
  return {
    ...build,
    name: "beanwire",
    enforce: "pre",
    configResolved({ root, command }) {
      dev?.close();
      bundling = bundlingIn(root);
      dev = command === "serve" ? new DevServer(bundling) : undefined;
    },
    configureServer: (server) => dev?.attach(server),
    configureVitest(context) {
      dev?.attach(context.vitest.vite);
      context.experimental_defineCacheKeyGenerator?.(({ id }) => {
        const file = sourceOf(id);
        return file && dev?.serve(file).signature;
      });
    },
    load(id) {
      return dev ? undefined : build.load.call(this, id);
    },
    // The server must do its own loading: that is where it refuses a file outside `server.fs.allow`.
    transform: {
      order: "pre",
      handler(_code, id) {
        const file = dev && sourceOf(id);
        return file ? dev?.transform(this, file) : undefined;
      },
    },
    buildEnd() {
      if (dev) dev.close();
      else build.buildEnd.call(this);
    },
  };
}
