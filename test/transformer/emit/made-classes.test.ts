// `Definition.makes`, as the runtime reads it.
import { expect } from "chai";
import { compile } from "../../support/compile.js";
import { runNode } from "../../support/workspace.js";

const SOURCES = {
  "parts.ts": `export class Pool { static async connect() { return new Pool(); } }
    export class Cache { constructor(readonly pool?: Pool) {} }
    export class Typed {}
    export const typed = () => new Typed();`,
  "main.ts": `import { autowire, Bean, Configuration } from "beanwire";
    import * as parts from "./parts.js";
    import { Cache, Pool, typed, type Typed } from "./parts.js";
    declare const isFast: boolean;
    declare class Absent {}
    const late = undefined as { Part: new () => object } | undefined;

    @Configuration
    class Base {
      @Bean direct() { return new Cache(new Pool()); }
      @Bean async chosen() { const made = await (isFast ? new parts.Cache() : autowire(Later)); return made; }
      @Bean static shared() { return new Pool(); }
      @Bean connected() { return Pool.connect(); }
      @Bean onlyTyped(): Typed { return typed(); }
      @Bean shadowed() { class Pool {} return new Pool(); }
      @Bean unsafe() { return isFast ? new Absent() : new late!.Part(); }
      @Bean private hidden() { return new Pool(); }
    }
    @Configuration
    class Derived extends Base {
      direct(): Cache { return null!; }
    }
    const definitions = [Base, Derived].map((each) => (each as any)["@beanwire"]());
    class Later {}
    for (const { makes } of definitions)
      console.log(Object.entries<Function[]>(makes()).map(([key, all]) => key + ": " + all.map(({ name }) => name)).join("; "));`,
};

describe("the classes that bean methods return", () => {
  for (const version of ["6.0", "7.1"] as const) {
    for (const type of ["module", "commonjs"] as const) {
      it(`are named where that is safe, and only when asked for (TypeScript ${version}, ${type})`, async () => {
        const { directory, typeErrors } = await compile(SOURCES, { version, type });
        expect(typeErrors).to.deep.equal([]);
        const { stdout, stderr } = await runNode(["dist/main.js"], directory);
        expect(stdout + stderr).to.equal(
          "direct: Cache; chosen: Cache,Later; static shared: Pool; connected: Pool\ndirect: \n",
        );
      });
    }
  }
});
