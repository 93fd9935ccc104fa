import { expect } from "chai";
import { compile } from "../support/compile.js";
import { expectedMarks, marksOf } from "../support/fixtures.js";
import { expectMarks, IMPORTS } from "../support/marks.js";

const PLACES = `
  class Pool { end() {} }
  @Configuration class App {
    // beanwire-ignore unclosed-bean
    @Bean onOneLine() { return new Pool(); }
    @Bean theNext() { return new Pool(); } // warning: unclosed-bean

    // beanwire-ignore unclosed-bean
    @Bean({
      name: "the pool)",
    })
    @Lazy
    protected async belowDecorators() { return new Pool(); }
    @Bean
    // beanwire-ignore unclosed-bean
    @Lazy
    amongDecorators() { return new Pool(); }
    @Bean
    //beanwire-ignore unclosed-bean
    aboveTheName() { return new Pool(); }

    // beanwire-ignore unclosed-bean -- the driver ends it
    // eslint-disable-next-line
    /**
     * A pool.

     */
    @Bean belowComments() { return new Pool(); }
    // beanwire-ignore unclosed-bean: no static-call is meant
    @Bean withAReason() { App.clock(); return new Pool(); } // warning: static-call
    // beanwire-ignore static-call, unclosed-bean
    @Bean twoInOne() { App.clock(); return new Pool(); }
    // beanwire-ignore static-call
    // beanwire-ignore unclosed-bean
    @Bean twoComments() { App.clock(); return new Pool(); }

    // beanwire-ignore unclosed-bean

    @Bean belowAnEmptyLine() { return new Pool(); } // warning: unclosed-bean
    // beanwire-ignore static-call
    @Bean anotherRule() { return new Pool(); } // warning: unclosed-bean
    // beanwire-ignore static-call
    @Bean inTheBody() {
      App.clock(); // warning: static-call
      // beanwire-ignore static-call
      App.clock();
      const text = \`
        // beanwire-ignore static-call
        \${App.clock()}\`; // warning: static-call
      const more = "é // beanwire-ignore static-call";
      App.clock(); // warning: static-call
      return [text, more]
        // beanwire-ignore static-call
        .concat(App.clock());
    }
    @Bean static clock() { return ""; }
  }
  // beanwire-ignore static-call`;

describe("a beanwire-ignore comment", () => {
  for (const version of ["4.9", "6.0", "7.1"] as const) {
    it(`silences its rule on the line below and nowhere else, with any line ending, on TypeScript ${version}`, async () => {
      const files = { "lf.ts": IMPORTS + PLACES, "crlf.ts": `\uFEFF${IMPORTS}${PLACES.replaceAll("\n", "\r\n")}` };
      const compilerOptions = { experimentalDecorators: true };
      const { diagnostics, typeErrors } = await compile(files, { version, compilerOptions, emit: false });
      expect(typeErrors).to.deep.equal([]);
      expect(marksOf(diagnostics)).to.have.members(expectedMarks(files));
    });
  }

  it("silences a warning that is raised to an error, and never a real error", async () => {
    const messages = await expectMarks(
      `@Configuration class App {
        // beanwire-ignore unclosed-bean
        @Bean first() { return { end() {} }; }
        @Bean second() { return { end() {} }; } // error: unclosed-bean
        // beanwire-ignore cycle
        @Bean loop(): object { return this.loop(); } // error: cycle
      }`,
      { plugin: { rules: { "unclosed-bean": "error" } } },
    );
    expect(messages).to.include(
      "The beanwire-ignore comment has no effect: it silences warnings, and this is an error.",
    );
  });

  it("is pointed out if it names no rule", async () => {
    const messages = await expectMarks(`
      @Configuration class App {
        // beanwire-ignore unclosed-beans
        @Bean first() { return { end() {} }; } // warning: unclosed-bean
        // beanwire-ignore
        @Bean second() { return { end() {} }; } // warning: unclosed-bean
      }`);
    expect(messages).to.include("The beanwire-ignore comment names no rule. Did you mean 'unclosed-bean'?");
    expect(messages).to.include("The beanwire-ignore comment names no rule. Write // beanwire-ignore unclosed-bean");
  });

  it("silences a library's warning for every container", () => {
    const member = (name: string, uses: object[]) => ({ name, uses });
    const metadata = JSON.stringify({
      ...{ format: 1, name: "Library", options: {} },
      beans: ["tenant", "request"].map((scope) => ({ method: scope, options: { scope } })),
      members: [member("tenant", [{ member: "request", call: "bare" }]), member("request", [])],
    });
    const program = (comment: string, mark: string) => ({
      "library.d.ts": `export declare class Library {
        tenant(): object; request(): object;
        protected static readonly "@beanwire": unknown | ['${metadata}'];
      }`,
      "main.ts": `import { Library } from "./library.js"; declare const scopes: Record<string, BeanScope>;
        ${comment}
        createContainer(Library, { scopes }); ${mark}
        createContainer(Library, { scopes, profiles: ["default"] });`,
    });
    return expectMarks(program("", "// warning: crossed-scopes")).then(() =>
      expectMarks(program("// beanwire-ignore crossed-scopes", "")),
    );
  });
});
