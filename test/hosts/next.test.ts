// beanwire/loader, in Next.js under Turbopack.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect } from "chai";
import { makeRecipeProject, QUIET, readRecipe } from "../support/recipes.js";
import { expectSuccess, expectToFollowFarSteps, FAR_STEPS, farApp } from "../support/sample-app.js";
import { writeFiles } from "../support/workspace.js";

/** As create-next-app writes it. */
const TSCONFIG = {
  compilerOptions: {
    ...{ target: "ES2017", lib: ["dom", "esnext"], module: "esnext", moduleResolution: "bundler", jsx: "react-jsx" },
    ...{ allowJs: true, skipLibCheck: true, strict: true, noEmit: true, incremental: true, esModuleInterop: true },
    ...{ resolveJsonModule: true, isolatedModules: true, plugins: [{ name: "next" }], paths: { "@/*": ["./src/*"] } },
  },
  include: ["next-env.d.ts", "**/*.ts", "**/*.tsx", ".next/types/**/*.ts", ".next/dev/types/**/*.ts"],
  exclude: ["node_modules"],
};

const PAGES = {
  "app/layout.tsx": `export default function Layout({ children }: { children: React.ReactNode }) {
    return <html><body>{children}</body></html>;
  }`,
  "app/widget.tsx": `"use client";
    import { Bean, Configuration, createContainer } from "beanwire";
    import { useState } from "react";
    @Configuration class Views {
      @Bean static label() { return "client"; }
      @Bean view() { return <b>{Views.label() + " bean"}</b>; }
    }
    export const Widget = () => useState(() => createContainer(Views).get(Views, "view"))[0];`,
  "app/page.tsx": `import { summary } from "@/app";
    import { Widget } from "./widget";
    export default function Page() { return <p>{summary()}<Widget /></p>; }`,
};

const installedChoiceIs = (type: string) => ({
  "node_modules/choice/index.d.ts": `export type Choice<T> = ${type};`,
});

/** Turbopack does not take "./x.js" for x.ts. */
const bare = (files: object) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replaceAll('.js"', '"')]));

function makeApp(typescript: string) {
  const sources = Object.entries(farApp()).filter(([name]) => name.startsWith("src/"));
  const project = makeRecipeProject(
    "Next.js",
    { ...bare(Object.fromEntries(sources)), ...PAGES, "tsconfig.json": TSCONFIG, "package.json": {} },
    { typescript, copies: ["next", "react", "react-dom", "@types/react", "@types/node"] },
  );
  writeFiles(project.directory, {
    "recipe.mjs": readRecipe("Next.js").files["next.config.mjs"],
    // By default Next asks the network for advisories. Its type check would only cost time here.
    "next.config.mjs": `import recipe from "./recipe.mjs";
      export default {
        turbopack: { ...recipe.turbopack, root: import.meta.dirname },
        agentRules: false,
        experimental: { agentUpgrade: false },
        typescript: { ignoreBuildErrors: true },
      };`,
  });
  return project;
}

describe("beanwire/loader", function () {
  this.timeout(900_000);

  it("follows a far type and an installed one in next build, with its cache, on TypeScript 7.1", async () => {
    const { directory, follow } = makeApp("7.1");
    async function build() {
      const run = await follow();
      const page = run.status ? "" : fs.readFileSync(path.join(directory, ".next/server/app/index.html"), "utf8");
      return { ...run, stdout: run.stdout + page };
    }
    await expectToFollowFarSteps(directory, build);
    expect(fs.readdirSync(path.join(directory, ".next/cache/turbopack")), "the cache is in use").not.to.be.empty;

    writeFiles(directory, {
      ...installedChoiceIs("T"),
      "src/far/choice.ts": `export type Choice = import("choice").Choice<import("../clock").Clock>;`,
    });
    const output = expectSuccess(await build());
    expect(output).to.include("shared utc glad").and.include("client bean").and.include("[beanwire/static-call]");
    writeFiles(directory, installedChoiceIs("Set<T>"));
    expect((await build()).stderr).to.include("[beanwire/missing-bean]");
  });

  it("follows a far type in next dev, and recovers from a broken tsconfig, on TypeScript 6.0", async () => {
    const { directory } = makeApp("6.0");
    const server = spawn(process.execPath, ["node_modules/next/dist/bin/next", "dev", "-H", "127.0.0.1", "-p", "0"], {
      cwd: directory,
      env: { ...process.env, NODE_OPTIONS: "", ...QUIET },
    });
    const closed = once(server, "close");
    let log = "";
    for (const stream of [server.stdout, server.stderr]) stream.on("data", (text) => (log += text));

    async function expectPage(expected: string) {
      let page = "";
      for (const end = Date.now() + 180_000; Date.now() < end && server.exitCode === null; await setTimeout(300)) {
        const address = /http:\/\/127\.0\.0\.1:\d+/.exec(log)?.[0];
        if (address) page = await (await fetch(address)).text();
        if (page.includes(expected)) return;
      }
      expect.fail(`The page never had "${expected}". The server printed:\n${log}`);
    }

    try {
      const withOptions = (options: object) => ({
        "tsconfig.json": { ...TSCONFIG, compilerOptions: { ...TSCONFIG.compilerOptions, ...options } },
      });
      const steps = [
        ...FAR_STEPS,
        [withOptions({ plugins: [{ transform: "beanwire/transformer", rules: [] }] }), "invalid-plugin-option"],
        [withOptions({}), "shared utc glad"],
      ] as typeof FAR_STEPS;
      for (const [files, expected] of steps) {
        writeFiles(directory, files);
        await expectPage(expected);
      }
      expect(log).not.to.match(/\.\/src\/utc\.ts\n.*\n.*missing-bean/);
    } finally {
      server.kill();
      await closed;
    }
  });
});
