import { expectMarks } from "../../support/marks.js";
import { setupFor, VERSIONS } from "../../support/versions.js";

for (const version of VERSIONS) {
  describe(`autowire on TypeScript ${version}`, () => {
    it("warns when a mixin's type hides parameters that the real constructor needs", async () => {
      await expectMarks(
        `class Db { id = 1 }
        class Users { constructor(readonly db: Db) {} }
        class Clock { constructor(readonly offset = 0) {} }
        const Logged = (Base: new (...args: any[]) => object) => class extends Base {};
        class LoggedUsers extends Logged(Users) {}
        class LoggedClock extends Logged(Clock) {}
        class Chain { constructor(...all: Db[]) {} }
        @Configuration class App {
          @Bean users() { return autowire(LoggedUsers); } // warning: doubtful-component
          @Bean clock() { return autowire(LoggedClock); }
          @Bean chain() { return autowire(Chain); }
        }`,
        setupFor(version),
      );
    });
  });
}
