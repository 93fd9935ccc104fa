import path from "node:path";
import { expect } from "chai";
import { toDot } from "../../../transformer/graph/dot.js";
import { toMermaid } from "../../../transformer/graph/mermaid.js";
import { readPicture } from "../../../transformer/graph/read-picture.js";
import { beanwire } from "../../support/cli.js";
import { projectFiles } from "../../support/compile.js";
import {
  AWKWARD,
  AWKWARD_NAMES,
  BROKEN,
  CONSTRUCTED,
  LISTED,
  makeGraphProject,
  SHOP,
} from "../../support/graph-sources.js";

const sources = {
  "src/a-shop.ts": SHOP,
  "src/b-names.ts": AWKWARD,
  "src/c-broken.ts": BROKEN,
  "src/d-constructed.ts": CONSTRUCTED,
  ...LISTED,
};
const read = (directory, profiles?) => readPicture(path.join(directory, "tsconfig.json"), profiles);
const only = (...containers) => ({ format: 1 as const, containers, warnings: [] });
const beanOf = (container, id) => container.beans.find((bean) => bean.id === id);
const edgesOf = (container, id) =>
  container.edges
    .filter(({ from }) => from === id)
    .map(({ kind, to, later, certain }) => [kind, to, later, !certain && "maybe"].filter(Boolean).join(" "));

describe("beanwire graph", () => {
  let directory, reading, shop, names, broken, mended, constructed, listed;
  const graph = (...args) => beanwire(directory, "graph", ...args);

  before(() => {
    directory = makeGraphProject(sources);
    reading = read(directory);
    [shop, names, broken, mended, constructed, listed] = reading.picture.containers;
  });

  describe("data", () => {
    it("gives each bean's scope, laziness, async and profile", () => {
      expect(shop).to.deep.include({ name: "ShopConfig", places: ["src/a-shop.ts:31"], profiles: null });
      expect(beanOf(shop, "DataConfig.database")).to.deep.equal({
        ...{ id: "DataConfig.database", name: "database", aliases: ["db"], kind: "bean", type: "Database" },
        ...{ configuration: "DataConfig", place: "src/a-shop.ts:11", state: "active", profile: null, conditions: [] },
        ...{ component: null, activeWhen: null, unfilled: [], propertyOf: null, hiddenBy: null, unneeded: false },
        ...{ scanned: false, default: false, decorates: false, spread: false },
        ...{ scope: "singleton", proxy: false, lazy: false, async: true, primary: false, factory: false, errors: [] },
      });
      expect(beanOf(shop, "ShopConfig.user")).to.include({ scope: "request", proxy: true });
      expect(beanOf(shop, "ShopConfig.shop")).to.include({ lazy: true, async: false });
      expect(beanOf(shop, "ShopConfig.fake")).to.include({ profile: "!prod", state: "conditional" });
      expect(beanOf(shop, "ShopConfig.trace")).to.deep.include({ conditions: ["() => true"], state: "conditional" });
      expect(shop.configurations.map(({ id, profile, imports }) => [id, profile, imports])).to.deep.equal([
        ["DataConfig", null, []],
        ["ProdConfig", "prod", []],
        ["ShopConfig", null, ["DataConfig", "ProdConfig"]],
      ]);
    });

    it("tells sure, possible and later edges apart", () => {
      expect(edgesOf(shop, "ShopConfig.shop")).to.deep.equal([
        "parameter ProdConfig.smtp maybe",
        "parameter ShopConfig.fake maybe",
        "parameter ShopConfig.report provider",
        "parameter ShopConfig.audit",
        "parameter ShopConfig.trace maybe",
        "parameter ShopConfig.longTimeout",
        "call ShopConfig.user proxy",
        "call ShopConfig.report",
        "call ShopConfig.audit closure",
      ]);
      expect(edgesOf(shop, "DataConfig.database")).to.deep.equal(["depends-on DataConfig.migrations"]);
    });

    it("has the edges of conditional beans, and only the constructors that need something", () => {
      expect(edgesOf(shop, "ProdConfig.smtp")).to.deep.equal([
        "configuration new ProdConfig",
        "parameter DataConfig.database",
      ]);
      expect(edgesOf(shop, "new ProdConfig")).to.deep.equal(["parameter given region"]);
      expect(shop.beans.filter(({ kind }) => kind === "configuration")).to.have.length(1);
    });

    it("shows what overrides and entries of beans replace", () => {
      expect(beanOf(shop, "DataConfig.timeout").state).to.equal("replaced");
      expect(edgesOf(shop, "ShopConfig.longTimeout")).to.deep.equal(["replaces DataConfig.timeout"]);
      expect(beanOf(shop, "given region")).to.include({ kind: "given", configuration: null, state: "active" });
      expect(edgesOf(shop, "given region")).to.deep.equal(["replaces DataConfig.region"]);
    });

    it("narrows to given profiles, except where a container's own are a literal", () => {
      const [narrowed, literal] = read(directory, ["dev"]).picture.containers;
      expect([narrowed.profiles, literal.profiles]).to.deep.equal([["dev"], []]);
      expect(beanOf(narrowed, "ProdConfig.smtp").state).to.equal("inactive");
      expect(edgesOf(narrowed, "ProdConfig.smtp")).to.deep.equal([]);
      expect(edgesOf(narrowed, "ShopConfig.shop")[0]).to.equal("parameter ShopConfig.fake");
    });

    it("draws a graph with errors, and marks a missing bean only where it is missing", () => {
      expect([edgesOf(broken, "BrokenConfig.egg"), edgesOf(broken, "BrokenConfig.hen")]).to.deep.equal([
        ["call BrokenConfig.hen"],
        ["call BrokenConfig.egg"],
      ]);
      expect(broken.beans.flatMap(({ errors }) => errors.map((error) => error.split(" ")[0]))).to.deep.equal([
        "[beanwire/cycle]",
        "[beanwire/cycle]",
        "[beanwire/missing-bean]",
      ]);
      expect(beanOf(mended, "BrokenConfig.orders").errors).to.deep.equal([]);
    });

    it("follows project references, and gives each container and each error once", () => {
      const part = (references = []) => ({
        ...projectFiles({ compilerOptions: { composite: true, lib: ["ES2015"] } })["tsconfig.json"],
        references,
      });
      const { picture, report } = read(
        makeGraphProject({
          "tsconfig.json": { files: [], references: [{ path: "app" }] },
          "base/tsconfig.json": part(),
          "base/src/index.ts": `import { Bean, Configuration, createContainer } from "beanwire";
            @Configuration export class Base { @Bean url(host: string) { return host; } }
            createContainer(Base);`,
          "app/tsconfig.json": part([{ path: "../base" }]),
          "app/src/main.ts": `import { Bean, Configuration, createContainer } from "beanwire";
            import { Base } from "../../base/src/index.js";
            @Configuration class App { @Bean host() { return "h"; } }
            createContainer([App, Base]);
            createContainer([App, Base]);`,
        }),
      );
      expect(picture.containers.map(({ name, places }) => [name, ...places])).to.deep.equal([
        ["App, Base", "app/src/main.ts:4", "app/src/main.ts:5"],
        ["Base", "base/src/index.ts:3"],
      ]);
      expect(edgesOf(picture.containers[0], "Base.url")).to.deep.equal(["parameter App.host"]);
      expect(report.match(/beanwire\/[\w-]+\]/g)).to.deep.equal(["beanwire/missing-bean]"]);
    });

    it("has components and autowired parameters, and marks only the component that an error is about", () => {
      expect(beanOf(listed, "component users")).to.include({
        ...{ name: "users", kind: "bean", component: "Users", type: "Users" },
        ...{ configuration: "ListConfig", place: "src/services.ts:2", state: "active" },
      });
      expect(edgesOf(listed, "component users")).to.deep.equal(["parameter component repository"]);
      expect(edgesOf(listed, "ListConfig.server")).to.deep.equal(["parameter component users", "call ListConfig.port"]);
      const marks = listed.beans.flatMap(({ name, errors }) => errors.map((error) => `${name} ${error.split(" ")[0]}`));
      expect(marks).to.deep.equal([
        "alerts [beanwire/missing-bean]",
        "alertsLog [beanwire/missing-bean]",
        "egg [beanwire/cycle]",
        "hen [beanwire/cycle]",
      ]);
    });

    it("is the same on TypeScript 7.1", () => {
      expect(read(makeGraphProject(sources, "7.1")).picture).to.deep.equal(reading.picture);
    });
  });

  describe("formats", () => {
    const spelt = AWKWARD_NAMES.map((name) => name.replace("\n", "\\n").replace("\u2028", "\\u2028"));

    it("Mermaid groups beans by configuration, and gives each kind of edge its own arrow", () => {
      expect(
        toMermaid(only(shop))
          .split("\n")
          .map((line) => line.trim()),
      ).to.include.members([
        'subgraph c0g1["ProdConfig · profile prod"]',
        'c0b1["database <br>async"]',
        'c0b2["timeout <br>replaced"]',
        'c0b7["user <br>request · proxy"]',
        'c0b12["shop <br>lazy"]',
        "c0b12 --> c0b8",
        "c0b12 -.->|provider| c0b8",
        "c0b12 -->|maybe| c0b5",
        "c0b9 --x|replaces| c0b2",
      ]);
    });

    it("DOT does the same", () => {
      const dot = toDot(only(shop));
      expect(dot).to.match(/subgraph cluster_c0g1 {\s+label="ProdConfig · profile prod";\s+c0b5 .*\s+}/);
      expect(dot).to.include('c0b7 [label="user\\nrequest · proxy"');
      expect(dot).to.include("c0b12 -> c0b8;");
      expect(dot).to.include('c0b12 -> c0b8 [label="provider", style=dashed];');
      expect(dot).to.include('c0b12 -> c0b5 [label="maybe", color=gray60];');
    });

    it("draws one arrow for a constructor's parameter, from the group", () => {
      const linesWith = (text, part) => text.split("\n").flatMap((line) => (line.includes(part) ? line.trim() : []));
      const [mermaid, dot] = [toMermaid(only(constructed)), toDot(only(constructed))];
      expect(linesWith(mermaid, "-->")).to.deep.equal([
        "c0g0 --> c0b7",
        "c0b1 --> c0b2",
        "c0b4 --> c0b7",
        "c0b6 --> c0b4",
      ]);
      expect(linesWith(dot, "->")).to.deep.equal([
        "c0b2 -> c0b7 [ltail=cluster_c0g0];",
        "c0b1 -> c0b2;",
        "c0b4 -> c0b7;",
        "c0b6 -> c0b4;",
      ]);
      expect(dot).to.include("compound=true");
      // Only the instance that a bean takes has a box.
      for (const text of [mermaid, dot]) expect(text.match(/new \w+/g)).to.deep.equal(["new TakenConfig"]);
    });

    it("Mermaid keeps any name text", () => {
      const labels = [...toMermaid(only(names)).matchAll(/^ +c0b\d+\["(.*)"\]$/gm)].map(([, label]) => label);
      expect(labels.join("").replace(/#\d+;/g, "")).not.to.match(/["<>&#%`*_$\\:]|direction /);
      expect(labels.map((label) => label.replace(/#(\d+);/g, (_, code) => String.fromCodePoint(code)))).to.deep.equal(
        spelt,
      );
    });

    it("DOT keeps any name text", () => {
      const labels = [...toDot(only(names)).matchAll(/^ +c0b\d+ \[label="((?:[^"\\&]|\\["\\]|&amp;)*)", fill/gm)];
      expect(labels.map(([, label]) => label.replace(/\\(.)|(&)amp;/g, "$1$2"))).to.deep.equal(spelt);
    });
  });

  describe("command", () => {
    it("prints the picture, with errors on stderr", async () => {
      const { status, stdout, stderr } = await graph("--format", "json", "-p", ".");
      expect(JSON.parse(stdout)).to.deep.equal(reading.picture);
      expect(stderr).to.match(/^src\/c-broken\.ts\(7,16\): error TS990008/m);
      expect(status).to.equal(0);
    });

    for (const [args, message] of [
      [["--format", "mermid"], "There is no format 'mermid'. Did you mean 'mermaid'?"],
      [["--format", "svg"], "Use one of mermaid, dot, json, html."],
      [["--colour"], "Unknown option '--colour'"],
      [["-p", "nowhere"], "There is no file"],
    ] as const) {
      it(`refuses ${args.join(" ")}`, async () => {
        const { status, stdout, stderr } = await graph(...args);
        expect(stderr).to.include(message);
        expect({ status, stdout }).to.deep.equal({ status: 1, stdout: "" });
      });
    }

    it("says so if there is no container", async () => {
      const { status, stderr } = await graph("-p", makeGraphProject({ "src/main.ts": "export {};" }, "7.1"));
      expect(stderr).to.include("There is no createContainer call");
      expect(status).to.equal(1);
    });
  });
});
