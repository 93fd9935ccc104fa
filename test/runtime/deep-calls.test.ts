import { expect } from "chai";
import { compile } from "../support/compile.js";
import { runNode } from "../support/workspace.js";

async function runChain(length: number, decorator: string) {
  const links = Array.from(
    { length: length - 1 },
    (_, at) => `@Bean ${decorator} b${at}(): number { return this.b${at + 1}() + 1; }`,
  );
  const { directory, diagnostics, typeErrors } = await compile(`
    import { Bean, BeanError, Configuration, createContainer, Lazy } from "beanwire";
    @Configuration class Config {
      ${links.join("\n")}
      @Bean b${length - 1}() { return 1; }
    }
    const app = await createContainer(Config).start();
    try {
      console.log(app.get("b0"));
    } catch (error) {
      console.log((error as BeanError).code, ((error as BeanError).cause as Error).name, app.get("b${length - 10}"));
    }`);
  expect([...typeErrors, ...diagnostics]).to.deep.equal([]);
  const { stdout, stderr } = await runNode(["dist/main.js"], directory);
  return (stdout + stderr).trim();
}

describe("a chain of calls that is deeper than the stack, callers first", () => {
  it("starts if its beans are eager singletons", async () => {
    expect(await runChain(3000, "")).to.equal("3000");
  });

  it("fails clearly if they are lazy, and leaves the container usable", async () => {
    expect(await runChain(3000, "@Lazy")).to.equal("creation-failed RangeError 10");
  });
});
