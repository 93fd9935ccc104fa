import { expect } from "chai";
import { repeat } from "../../support/large-programs.js";
import { analyseSource } from "./support.js";

describe("the questions that matching asks the compiler", () => {
  const FORMS = ["Page<E#[]>", "[string, E# | Other#]", "Map<string, Record<string, E#>>", "Inferred#"];
  const program = (count: number, suffix: string) => `
    interface Page<T> { items: T[] }
    interface Repo<T> { find(): T }
    ${repeat(count, (i) => `interface E${i} { id: 1 } interface Other${i} { id: 1 } const row${i} = { id: 1 }; type Inferred${i} = typeof row${i};`)}
    @Configuration class App {
      ${repeat(count, (i) => {
        const type = `Repo<${FORMS[i % FORMS.length].replaceAll("#", String(i))}>`;
        return `@Bean repo${i}(): ${type} { return null!; } @Bean use${i}(given: ${type}${suffix}) { return 1; }`;
      })}
    }
    createContainer(App);`;

  for (const [what, suffix] of [
    ["single parameters", ""],
    ["collections", "[]"],
  ]) {
    it(`grow in step with the beans of one generic type, for ${what}`, () => {
      const [small, large] = [100, 400].map((count) => analyseSource(program(count, suffix)));
      expect(large.diagnostics.filter(({ severity }) => severity === "error")).to.deep.equal([]);
      expect(large.questions / small.questions).to.be.below(4.5);
    });
  }
});
