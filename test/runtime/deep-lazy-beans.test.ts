import { expect } from "chai";
import { compile } from "../support/compile.js";
import { repeat } from "../support/large-programs.js";
import { runNode } from "../support/workspace.js";

const LENGTH = 1500;

const SOURCE = `
  import { Bean, Components, Configuration, createContainer, Lazy } from "beanwire";
  class C0 { readonly depth = 0; }
  ${repeat(LENGTH, (i) => `class C${i + 1} { readonly depth: number; constructor(next: C${i}) { this.depth = next.depth + 1; } }`)}
  @Configuration @Lazy @Components(C0, ${repeat(LENGTH, (i) => `C${i + 1},`)})
  class App {
    @Bean call0(): number { return 0; }
    ${repeat(LENGTH, (i) => `@Bean call${i + 1}(): number { return this.call${i}(); }`)}
  }
  const app = await createContainer(App).start();
  console.log(app.get(C${LENGTH}).depth);
  try { app.get("call${LENGTH}"); } catch (error: any) { console.log(error.detail); }`;

describe("a long chain of lazy beans", () => {
  it("is made if it goes through parameters, and names the stack as the cause if it goes through calls", async () => {
    const { directory, diagnostics, typeErrors } = await compile(SOURCE, { compilerOptions: { sourceMap: true } });
    expect([...diagnostics, ...typeErrors]).to.deep.equal([]);
    for (const flags of [[], ["--enable-source-maps"]]) {
      const stdout = `${LENGTH}\nMaximum call stack size exceeded\n`;
      expect(await runNode([...flags, "dist/main.js"], directory)).to.deep.equal({ status: 0, stdout, stderr: "" });
    }
  });
});
