// What the graph says about errors, conditions and chains, in every format.
import path from "node:path";
import { expect } from "chai";
import { describeActivation } from "../../../transformer/graph/drawing.js";
import { explainChain } from "../../../transformer/graph/explain-chain.js";
import { readPicture } from "../../../transformer/graph/read-picture.js";
import { beanwire } from "../../support/cli.js";
import { projectFiles } from "../../support/compile.js";
import { makeGraphProject } from "../../support/graph-sources.js";
import { IMPORTS } from "../../support/marks.js";

const projectOf = (source, files = {}) =>
  makeGraphProject({ "src/main.ts": `${IMPORTS} declare const profiles: string[];\n${source}`, ...files }, "7.1");
const read = (directory, profiles?) =>
  readPicture(path.join(directory, "tsconfig.json"), profiles, { otherViews: true });
const pictureOf = (source) => read(projectOf(source)).picture;
const named = ({ beans }, name) => beans.find((bean) => bean.name === name);
const nameOf = ({ beans }, id) => beans.find((bean) => bean.id === id).name;
const errorsOf = (container) =>
  container.errors.map(({ rule, beans }) => [rule, ...beans.map((id) => nameOf(container, id)).sort()].join(" "));

describe("the graph under --profiles", () => {
  const SOURCE = `@Configuration class App {
    @Bean @Profile("dev") since() { return new Date(); }
    @Bean @Profile("prod & eu") @Conditional(() => true) region() { return "eu"; }
    @Bean report(since: Date, title?: RegExp) { return 1; }
  }
  createContainer(App, { profiles });`;
  let directory;

  before(() => (directory = projectOf(SOURCE)));

  for (const [format, piece] of Object.entries({
    json: `"rule": "missing-bean"`,
    mermaid: "No bean of type Date",
    dot: "No bean of type Date",
    html: "No bean of type Date",
  })) {
    it(`has the error that they bring about, and a warning for a misspelt one, as ${format}`, async () => {
      const { status, stdout, stderr } = await beanwire(
        directory,
        "graph",
        "--format",
        format,
        "--profiles",
        "prod,prdo",
      );
      expect(stdout).to.include(piece).and.include("Did you mean");
      expect(stderr).to.match(/error TS990008: .* No bean of type Date/);
      expect(stderr).to.include("warning: No @Profile names the profile 'prdo' of --profiles. Did you mean 'prod'?");
      expect(status).to.equal(0);
    });
  }

  it("lists the parameters that nothing fills, and is healthy under the right profile", () => {
    const [prod, dev] = [["prod"], ["dev"]].map((profiles) => read(directory, profiles).picture);
    expect(named(prod.containers[0], "report").unfilled).to.deep.equal([
      { parameter: "since", type: "Date", required: true },
      { parameter: "title", type: "RegExp", required: false },
    ]);
    expect([errorsOf(prod.containers[0]), errorsOf(dev.containers[0])]).to.deep.equal([["missing-bean report"], []]);
    expect([prod.warnings, dev.warnings]).to.deep.equal([[], []]);
  });

  it("lets a condition have a use for an unknown name, and says when the flag does nothing", () => {
    expect(read(directory, ["canary"]).picture.warnings).to.deep.equal([]);
    const plain = SOURCE.replace("@Conditional(() => true)", "");
    expect(read(projectOf(plain), ["canary"]).picture.warnings.join()).to.include(
      "The known ones are 'dev', 'eu', 'prod'.",
    );
    const fixed = SOURCE.replace("{ profiles }", `{ profiles: ["dev"] }`);
    expect(read(projectOf(fixed), ["prod"]).picture.warnings.join()).to.include("--profiles has no effect");
  });

  it("gives the page each name, the names that are needed together, and the sets of the options", () => {
    const settings = projectFiles({ plugin: { profiles: [["dev", "eu"]] } });
    const { picture, otherViews } = read(projectOf(SOURCE, settings));
    expect(picture.containers[0].profiles).to.equal(null);
    expect(otherViews[0].map(({ profiles }) => profiles!.join())).to.deep.equal([
      "",
      "dev,eu",
      "dev",
      "eu",
      "prod",
      "prod,eu",
    ]);
  });
});

describe("the graph's errors", () => {
  it("go to the containers that they are about, and to all if they are about none", () => {
    const { containers } = pictureOf(`
      class Forgotten { @Bean lost() { return 1; } }
      @Configuration class Ring {
        @Bean a(): number { return this.b(); }
        @Bean b(): number { return this.c(); }
        @Bean c(): number { return this.a(); }
        @Bean outside() { return this.a(); }
      }
      @Configuration class Typo { @Bean({ destroy: "clos" }) pool() { return { close() {} }; } }
      createContainer(Ring);
      createContainer(Typo);`);
    expect(containers.map(errorsOf)).to.deep.equal([
      ["bean-outside-configuration", "cycle a b c"],
      ["bean-outside-configuration", "invalid-option pool"],
    ]);
  });

  it("are said to be hidden while a file does not parse", () => {
    const source = `@Configuration class App { @Bean a(since: Date) { return 1; } }\ncreateContainer(App);`;
    const { picture } = read(projectOf(source, { "src/broken.ts": "export const = ;" }));
    expect(picture.warnings.join()).to.include("syntax error");
  });
});

describe("a bean in the graph", () => {
  it("has the conditions of every way to its configuration", () => {
    const [container] = pictureOf(`
      const isOn = () => true;
      @Configuration class Leaf { @Bean @Profile("eu | us") leaf() { return 1; } }
      @Configuration class Shared { @Bean shared() { return 1; } }
      @Configuration @Profile("prod") @Import(Leaf, Shared) class Prod { @Bean prod() { return 1; } }
      @Configuration @Conditional(isOn) @Import(Leaf) class Flagged {}
      createContainer([Prod, Flagged, Shared], { profiles });`).containers;
    expect(errorsOf(container)).to.deep.equal([]);
    expect(["leaf", "prod"].map((name) => describeActivation(named(container, name).activeWhen))).to.deep.equal([
      "profile prod and profile eu | us, or profile eu | us and condition isOn",
      "profile prod",
    ]);
    expect(named(container, "shared").activeWhen).to.equal(null);
  });

  it("stands at the method that overrides its base's", () => {
    const [container] = pictureOf(`@Configuration class Base { @Bean limit() { return 1; } @Bean size() { return 1; } }
      @Configuration class App extends Base { override limit() { return 2; } static size() {} }
      createContainer(App);`).containers;
    expect(["limit", "size"].map((name) => named(container, name).place)).to.deep.equal([
      "src/main.ts:3",
      "src/main.ts:2",
    ]);
  });

  it("is surely needed though an optional entry of beans may replace it", () => {
    const [container] = pictureOf(`@Configuration class App {
        @Bean since() { return new Date(); }
        @Bean report(since: Date, all: Date[]) { return [this.since()]; }
      }
      declare const beans: { since?: Date };
      createContainer(App, { beans });`).containers;
    const kindOf = (id) => container.beans.find((bean) => bean.id === id)!.kind;
    expect(container.edges.map(({ kind, to, certain }) => [kind, kindOf(to), certain])).to.deep.equal([
      ["parameter", "bean", true],
      ["parameter", "bean", true],
      ["call", "bean", true],
      ["replaces", "bean", false],
    ]);
  });
});

describe("beanwire explain <a> <b>", () => {
  let picture;

  before(() => {
    picture = pictureOf(`class Pool { size = 1 }
      @Configuration class App {
        @Bean({ aliases: ["db"] }) pool() { return new Pool(); }
        @Bean orders(pool: Pool) { return new Date(); }
        @Bean @Profile("dev") shortcut(pool: Pool) { return /a/; }
        @Bean shop() { return [this.orders(null!)]; }
        @Bean server(pattern?: RegExp) { return () => this.shop(); }
      }
      createContainer(App, { profiles });`);
  });

  it("prints the chain that always holds, whichever bean is named first, and takes a class or an alias", () => {
    const text = explainChain(picture, "server", "pool");
    expect(text.split("\n").map((line) => line.replace(/: .*/, ""))).to.deep.equal([
      "App · src/main.ts:10 · any profiles",
      "  server (App, src/main.ts:8)",
      "  → shop (App, src/main.ts:7)",
      "      call · closure",
      "  → orders (App, src/main.ts:5)",
      "      call",
      "  → pool (App, src/main.ts:4)",
      "      parameter pool",
      "",
    ]);
    expect([explainChain(picture, "Pool", "server"), explainChain(picture, "server", "db")]).to.deep.equal([
      text,
      text,
    ]);
  });

  it("says so if there is no chain, or no such bean", () => {
    expect(explainChain(picture, "shortcut", "shop")).to.include("Neither 'shortcut' nor 'shop' needs the other.");
    expect(() => explainChain(picture, "server", "ordrs")).to.throw("There is no bean 'ordrs'. Did you mean 'orders'?");
  });
});
