import { expect } from "chai";
import { MAX_NESTING } from "../../transformer/limits.js";
import { compile } from "../support/compile.js";
import { parameterChain, repeat } from "../support/large-programs.js";
import { expectMarks } from "../support/marks.js";
import { runNode } from "../support/workspace.js";

// test/hosts/size.test.ts has the larger cases.
describe("limits", () => {
  it("compiles, starts and closes a chain of 10,000 beans", async () => {
    const { directory, diagnostics, typeErrors } = await compile(parameterChain(10_000));
    expect([...diagnostics, ...typeErrors]).to.deep.equal([]);
    expect(await runNode(["dist/main.js"], directory)).to.deep.equal({ status: 0, stdout: "10000\n", stderr: "" });
  });

  it("refuses a profile expression that nests too deeply", async () => {
    const nested = (depth: number) => `${"(".repeat(depth)}dev${")".repeat(depth)}`;
    const messages = await expectMarks(`
      @Configuration class App {
        @Bean @Profile("${nested(MAX_NESTING)}") a() { return 1; }
        @Bean @Profile("${nested(MAX_NESTING + 1)}") b() { return 1; } // error: invalid-option
        @Bean @Profile("${"!".repeat(100_000)}dev") c() { return 1; } // error: invalid-option
      }`);
    expect(messages).to.include(`it nests more than ${MAX_NESTING} levels deep`);
  });

  it("follows constants that name each other only so far", () =>
    expectMarks(`
      const name0: string = "dao";
      const roots0: Function[] = [];
      ${repeat(2 * MAX_NESTING, (i) => `const name${i + 1}: string = name${i}, roots${i + 1}: Function[] = roots${i};`)}
      @Configuration class App {
        @Bean(name${MAX_NESTING - 1}) a() { return 1; }
        @Bean(name${2 * MAX_NESTING}) b() { return 1; } // error: invalid-option
      }
      createContainer(roots${MAX_NESTING - 1});
      createContainer(roots${2 * MAX_NESTING}); // error: not-a-configuration`));

  it("shortens long lists and paths in messages", async () => {
    const messages = await expectMarks(`
      class Dao { id = 1 }
      declare const request: BeanScope;
      @Configuration class App {
        @Bean user(dao: Dao) { return this.p0(); } // error: ambiguous-bean // error: captive-dependency
        ${repeat(30, (i) => `@Bean dao${i}() { return new Dao(); }`)}
        ${repeat(30, (i) => `@Bean @Scope("prototype") p${i}(): number { return this.p${i + 1}(); }`)}
        @Bean @Scope("request") p30() { return 1; }
      }
      createContainer(App, { scopes: { request } });`);
    expect(messages).to.include("30 beans of type Dao").and.include("(src/main.ts:17) and 18 more.");
    expect(messages).to.include("Path: user → p0 → p1 →").and.include("→ p10 → (19 more) → p30\n");
  });
});
