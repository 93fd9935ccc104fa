import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { expect } from "chai";
import { launchBrowser } from "../support/browser.js";
import { toolPath } from "../support/packed.js";
import { makeRecipeProject } from "../support/recipes.js";
import { edit, expectSuccess, GENERATIONS, sampleApp, STEPS } from "../support/sample-app.js";
import { readFiles, writeFiles } from "../support/workspace.js";

const vite = createRequire(__filename)(toolPath("vite", "dist/node/index.js"));

const OPTIONS = { target: "ES2022", module: "ESNext", moduleResolution: "bundler", noEmit: true, types: [] };
const title = (text: string) => ({ "src/title.ts": `document.title = "${text}"; import.meta.hot?.accept();` });

/** Laid out as Vite's templates are, with a solution tsconfig. */
const PAGE = {
  ...sampleApp(),
  ...title("first"),
  "tsconfig.json": { files: [], references: [{ path: "./tsconfig.node.json" }, { path: "./tsconfig.app.json" }] },
  "tsconfig.node.json": { compilerOptions: { ...OPTIONS, lib: ["ES5"] }, include: ["vite.config.mts"] },
  "tsconfig.app.json": {
    compilerOptions: { ...OPTIONS, lib: ["ES2022"], strict: true, verbatimModuleSyntax: true },
    include: ["src"],
  },
  "index.html": `<!doctype html><p></p><pre></pre><script type="module" src="/src/main.ts"></script>`,
  "src/main.ts": `import "./title.js";
    import { summary } from "./app.js";
    import text from "./utc.ts?raw";
    document.querySelector("pre")!.textContent = text;
    document.querySelector("p")!.textContent = summary();`,
};

describe("a Vite page in Chromium", () => {
  let browser, page, server;
  const open = () => page.goto(server.resolvedUrls.local[0]);
  const address = { host: "127.0.0.1", port: 0 };

  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());
  beforeEach(async () => {
    page = await browser.newPage();
    page.setDefaultTimeout(90_000);
  });
  afterEach(async () => {
    await page.close();
    await server?.close();
  });

  for (const typescript of GENERATIONS) {
    it(`runs minified, with two configurations of one name, on TypeScript ${typescript}`, async () => {
      const { directory, follow } = makeRecipeProject("Vite", PAGE, { typescript });
      expectSuccess(await follow());
      expect(Object.values(readFiles(path.join(directory, "dist/assets"))).join()).not.to.match(
        /\b(class|new) Service\b/,
      );

      server = await vite.preview({ root: directory, configFile: false, preview: address });
      await open();
      expect(await page.textContent("p")).to.equal("shared utc glad");
      expect(await page.textContent("pre")).to.equal(fs.readFileSync(path.join(directory, "src/utc.ts"), "utf8"));
    });
  }

  it("follows types, decorators and new files on the development server, and keeps other updates hot", async () => {
    const { directory } = makeRecipeProject("Vite", PAGE, { typescript: "7.1" });
    server = await vite.createServer({ root: directory, logLevel: "silent", server: address });
    await server.listen();
    await open();
    for (const [files, expected] of STEPS) await edit(directory, files, page.getByText(expected).first().waitFor());

    // Vite sends its messages in order, so a reload would come before the second update.
    const showTitle = (text: string) =>
      edit(directory, title(text), page.waitForFunction(`document.title == "${text}"`));
    await showTitle("second");
    await page.evaluate("window.isSamePage = true");
    await showTitle("third");
    await showTitle("fourth");
    expect(await page.evaluate("window.isSamePage")).to.be.true;
  });

  it("leaves the server's rule on which files it may serve in force", async () => {
    const { directory } = makeRecipeProject("Vite", PAGE);
    const rule = { deny: ["local.ts"] };
    server = await vite.createServer({ root: directory, logLevel: "silent", server: { ...address, fs: rule } });
    await server.listen();
    const textOf = async (name: string) => (await fetch(`${server.resolvedUrls.local[0]}src/${name}`)).text();
    expect(await textOf("utc.ts")).to.include("@beanwire");
    expect(await textOf("local.ts")).not.to.include("zone");
  });

  it("recovers from an error that was there when the development server started", async () => {
    const { directory } = makeRecipeProject("Vite", PAGE);
    const [[broken, error], [mended]] = STEPS.slice(2);
    writeFiles(directory, broken);
    server = await vite.createServer({ root: directory, logLevel: "silent", server: address });
    await server.listen();
    await open();
    await page.getByText(error).first().waitFor();
    await edit(directory, mended, page.getByText("shared utc glad").waitFor());
  });
});
