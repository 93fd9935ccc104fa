// The runtime where test runners and older engines have changed what it stands on.
import path from "node:path";
import vm from "node:vm";
import { expect } from "chai";
import { buildSync } from "esbuild";
import { createContainer } from "../../runtime/index.js";
import { compile } from "../support/compile.js";

describe("where Symbol.dispose is missing", () => {
  let script;
  before(async () => {
    const { directory, diagnostics } = await compile(`
      import { Bean, Configuration, createContainer } from "beanwire";
      declare const log: string[], polyfill: () => void;
      const symbols = Symbol as any;
      class Early { [symbols.dispose]() { log.push("early"); } }
      polyfill();
      @Configuration class Config {
        @Bean plain() { return { close: () => log.push("close") }; }
        @Bean both() { return { [symbols.asyncDispose]: () => log.push("both:symbol"), close: () => log.push("both:close") }; }
        @Bean early() { return new Early(); }
      }
      const app: any = createContainer(Config);
      (globalThis as any).done = app.start().then(() => app[symbols.asyncDispose ?? Symbol.for("Symbol.asyncDispose")]());`);
    expect(diagnostics).to.deep.equal([]);
    const bundle = buildSync({ entryPoints: [path.join(directory, "dist/main.js")], bundle: true, write: false });
    script = bundle.outputFiles[0].text;
  });

  async function closedWith(polyfill) {
    const context = vm.createContext({ log: [] });
    // Newer engines have the symbols in every realm, as constants.
    const withoutSymbols = `globalThis.Symbol = Object.assign((name) => Real(name), { for: Real.for, iterator: Real.iterator, hasInstance: Real.hasInstance });`;
    vm.runInContext(`const Real = Symbol; ${withoutSymbols} function polyfill() { ${polyfill} }\n${script}`, context);
    await context.done;
    return context.log.join(" ");
  }

  it("closes by the other methods", async () => {
    expect(await closedWith("")).to.equal("early both:close close");
  });

  it("uses symbols that a polyfill adds after beanwire has loaded", async () => {
    const polyfill = `Symbol.dispose = Symbol("dispose"); Symbol.asyncDispose = Symbol("asyncDispose");`;
    expect(await closedWith(polyfill)).to.equal("early both:symbol close");
  });
});

describe("a configuration whose module is mocked", () => {
  class Automocked {
    static "@beanwire"() {}
  }
  const mocks = {
    automock: Automocked,
    "a subclass of one": class extends Automocked {},
    "a factory's class": class {},
    "a factory's object": {},
    nothing: undefined,
  };

  for (const [kind, mock] of Object.entries(mocks)) {
    it(`points to beans, and not to the build: ${kind}`, () => {
      const create = () => Reflect.apply(createContainer, undefined, [[mock], {}, { format: 2, size: 1, beans: {} }]);
      expect(create).to.throw(/not-transformed.*vi\.mock or jest\.mock.*'beans'/);
      expect(create).to.throw(/^(?!.*(build|tspc))/);
    });
  }
});
