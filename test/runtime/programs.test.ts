// Cases that need a process, a build or a copy of the runtime of their own.
import fs from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { transformSync } from "esbuild";
import ts from "typescript";
import { compile, compileProject, projectFiles } from "../support/compile.js";
import { makeProject, root, runNode, writeFiles } from "../support/workspace.js";

const IMPORTS = `import { Bean, BeanError, Configuration, createContainer, Import, Scope } from "beanwire";`;

async function build(source) {
  const { directory, diagnostics, typeErrors } = await compile(IMPORTS + source);
  expect([...typeErrors, ...diagnostics]).to.deep.equal([]);
  return directory;
}

async function outputOf(directory, ...flags) {
  const { status, stdout, stderr } = await runNode([...flags, "dist/main.js"], directory);
  expect({ status, stderr }).to.deep.equal({ status: 0, stderr: "" });
  return stdout.trim();
}

describe("large programs", () => {
  it("opens and closes 100,000 contexts under a heap cap", async () => {
    // Each context holds 2 kB, so keeping a tenth of them would pass the cap.
    const directory = await build(`
      import { AsyncScope } from "beanwire/node";
      const request = new AsyncScope<number[]>();
      let closed = 0;
      class Session { data = request.value; close() { closed++; } }
      @Configuration class Config {
        @Bean @Scope("request", { proxy: true }) session() { return new Session(); }
        @Bean @Scope("request") async user(session: Session) { return { data: session.data }; }
      }
      const app = await createContainer(Config, { scopes: { request } }).start();
      for (let count = 0; count < 100_000; count++) await request.run(Array(256).fill(0.5), () => app.get("user"));
      console.log(closed);
      await app.close();`);
    expect(await outputOf(directory, "--max-old-space-size=16")).to.equal("100000");
  });

  it("starts and closes a chain of 10,000 parameters, declared dependents first", async () => {
    const methods = Array.from(
      { length: 9_999 },
      (_, index) => `@Bean b${index}(b${index + 1}: () => number) { return link(b${index + 1}); }`,
    );
    const directory = await build(`
      type Link = () => number;
      let open = 0;
      function link(next?: Link): Link {
        const depth = (next?.() ?? 0) + 1;
        open++;
        return Object.assign(() => depth, { close() { if (depth === open) open--; } });
      }
      @Configuration class Config {
        ${methods.join("\n")}
        @Bean b9999() { return link(); }
      }
      const app = await createContainer(Config).start();
      console.log(app.get<Link>("b0")(), open);
      await app.close();
      console.log(open);`);
    expect(await outputOf(directory)).to.equal("10000 10000\n0");
  });
});

describe("code that skipped the transformer", () => {
  const tsc = (compilerOptions) => (source) =>
    ts.transpileModule(source, { compilerOptions: { target: "ES2022", module: "ES2022", ...compilerOptions } })
      .outputText;
  const builders = {
    tsc: tsc({}),
    "tsc with legacy decorators": tsc({ experimentalDecorators: true }),
    esbuild: (source) => transformSync(source, { loader: "ts", target: "es2022" }).code,
  };
  const uses = [
    "@Configuration class A {}",
    "class A { @Bean a() { return 1; } }",
    `class A { @Scope("prototype") a() { return 1; } }`,
    "createContainer([])",
    "createContainer([], { profiles: [] })",
  ];

  for (const [name, transpile] of Object.entries(builders)) {
    it(`throws not-transformed and names the fix: ${name}`, async () => {
      const attempts = uses.map((use) => `try { ${use}; console.log("ran"); } catch (error) { show(error); }`);
      const show = "const show = (error) => console.log(error instanceof BeanError, error.code, error.message);";
      const main = transpile([IMPORTS, show, ...attempts].join("\n"));
      const lines = (await outputOf(makeProject({ ...projectFiles(), "dist/main.js": main }))).split("\n");
      expect(lines).to.have.lengthOf(uses.length);
      for (const line of lines) expect(line).to.match(/^true not-transformed .*beanwire build.*beanwire\/transformer/);
    });
  }
});

describe("emitted code that the runtime cannot trust", () => {
  let directory, emitted;
  before(async () => {
    directory = await build(`
      @Configuration class Parts { @Bean port() { return 80; } }
      @Configuration @Import(Parts) class Config { @Bean url(port: number) { return ":" + port; } }
      try { console.log(createContainer(Config).get("url")); } catch (error) { console.log((error as BeanError).code); }`);
    emitted = fs.readFileSync(path.join(directory, "dist/main.js"), "utf8");
  });

  function outputWith(pattern, replacement) {
    expect(emitted).to.match(pattern);
    writeFiles(directory, { "dist/main.js": emitted.replace(pattern, replacement) });
    return outputOf(directory);
  }

  it("runs as it was emitted", async () => {
    expect(await outputWith(/format: \d+/, "$&")).to.equal(":80");
  });

  it("refuses a configuration of a newer format", async () => {
    expect(await outputWith(/format: \d+(?=,\s+name: "Parts")/, "format: 999")).to.equal("incompatible-format");
  });

  it("refuses a createContainer call of a newer format", async () => {
    expect(await outputWith(/(createContainer\(Config, \{\}, \{\s+format:) \d+/, "$1 999")).to.equal(
      "incompatible-format",
    );
  });

  it("refuses an imported class that was built without the transformer", async () => {
    expect(await outputWith(/static "@beanwire"/, "static other")).to.equal("not-transformed");
  });
});

describe("a library with its own copy of the runtime", () => {
  it("shares its configurations, scopes and errors with the application", async () => {
    const directory = makeProject({
      ...projectFiles(),
      "src/main.ts": `${IMPORTS}
        import { LibraryConfig, LibraryError, request, Session, Tickets } from "library";
        @Configuration @Import(LibraryConfig) class Config {
          @Bean port() { return 80; }
          @Bean service(session: Session, tickets: Tickets) { return () => session.url + " " + tickets.next; }
        }
        const app = await createContainer(Config, { scopes: { request } }).start();
        console.log("two copies:", LibraryError !== BeanError);
        await request.run("ann", () => console.log(app.get(Config, "service")()));
        try { app.get("outside"); } catch (error) {
          if (error instanceof BeanError && error instanceof LibraryError) console.log(error.code, error.path.join());
        }
        await app.close();`,
    });
    const library = path.join(directory, "node_modules/library");
    writeFiles(library, {
      ...projectFiles({ compilerOptions: { declaration: true } }),
      "package.json": { name: "library", type: "module", main: "dist/index.js" },
      "src/index.ts": `${IMPORTS}
        import type { FactoryBean, Provider } from "beanwire";
        import { AsyncScope } from "beanwire/node";
        export { BeanError as LibraryError };
        export const request = new AsyncScope<string>();
        export class Session { constructor(readonly url: string) {} close() { console.log("closed", this.url); } }
        export class Tickets { next = 7; }
        @Configuration export class LibraryConfig {
          @Bean @Scope("request", { proxy: true }) session(port: Provider<number>) { return new Session(request.value + ":" + port()); }
          @Bean factory(): FactoryBean<Tickets> { return { getObject: () => new Tickets() }; }
          @Bean @Scope("prototype") outside() { return request.value; }
        }`,
    });
    const copy = path.join(library, "node_modules/beanwire");
    fs.cpSync(path.join(root, "dist/runtime"), path.join(copy, "dist/runtime"), { recursive: true });
    // Another version, or the compiler would take both copies for one package.
    const manifest = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));
    writeFiles(copy, { "package.json": { ...manifest, version: `${manifest.version}-nested` } });

    expect(await compileProject(library)).to.deep.include({ diagnostics: [], typeErrors: [] });
    fs.rmSync(path.join(library, "src"), { recursive: true });
    expect(await compileProject(directory)).to.deep.include({ diagnostics: [], typeErrors: [] });
    expect(await outputOf(directory)).to.equal("two copies: true\nann:80 7\nclosed ann:80\nscope-inactive outside");
  });
});
