import type { CompiledFile } from "../../project/project.js";
import { Bundling, sourceOf } from "../bundling.js";
import { DevServer, type ViteServer } from "./dev-server.js";
import type { Options } from "../host-options.js";
import { type RollupContext, type RollupHooks, rollupHooks } from "./rollup.js";

type DefineCacheKey = (generator: (module: { id: string }) => string | undefined) => void;

interface VitestContext {
  readonly vitest: { readonly vite: ViteServer; readonly logger: { warn(text: string): void } };
  readonly defineCacheKeyGenerator?: DefineCacheKey;
  /** Its name in Vitest 4. */
  readonly experimental_defineCacheKeyGenerator?: DefineCacheKey;
}

interface ViteHooks extends RollupHooks {
  name: string;
  enforce: "pre";
  configResolved(config: { root: string; command: string; plugins: object[] }): void;
  configureServer(server: ViteServer): void;
  configureVitest(context: VitestContext): void;
}

export function vitePlugin(options: Options): ViteHooks {
  const bundlingIn = (root: string): Bundling => new Bundling(options, root, options.transpile ?? false);
  // Vite bundles workers with plugins that may see no `configResolved`.
  let bundling = bundlingIn(process.cwd());
  let dev: DevServer | undefined;
  const build = rollupHooks(() => bundling);
  // The server must do its own loading: that is where it refuses a file outside `server.fs.allow`.
  const firstTransform = {
    name: "beanwire:serve",
    transform: {
      order: "pre",
      handler(this: RollupContext, _code: string, id: string): CompiledFile | undefined {
        const file = dev && sourceOf(id);
        return file ? dev?.transform(this, file) : undefined;
      },
    },
  };
  return {
    ...build,
    name: "beanwire",
    enforce: "pre",
    configResolved({ root, command, plugins }) {
      dev?.close();
      bundling = bundlingIn(root);
      dev = command === "serve" ? new DevServer(bundling) : undefined;
      // Our edits are to the text on disk, so they would undo those of any plugin that came before.
      if (dev) plugins.unshift(firstTransform);
    },
    configureServer: (server) => dev?.attach(server),
    configureVitest(context) {
      dev?.attach(context.vitest.vite);
      const defineCacheKey = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
      defineCacheKey?.(({ id }) => {
        const file = sourceOf(id);
        return file && dev?.serve(file, (text) => context.vitest.logger.warn(text)).signature;
      });
    },
    load(id, options) {
      return dev ? undefined : build.load.call(this, id, options);
    },
    buildEnd() {
      if (dev) dev.close();
      else build.buildEnd.call(this);
    },
  };
}
