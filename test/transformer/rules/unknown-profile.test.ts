import { expect } from "chai";
import { expectMarks } from "../../support/marks.js";

const APP = `@Configuration class App {
  @Bean("mailer") @Profile("prod") smtp() { return "smtp" as string; }
  @Bean("mailer") @Profile("!prod") log() { return "console" as string; }
  @Bean @Profile("europe & !staging") region() { return 1; }
}`;

describe("unknown-profile", () => {
  it("accepts a name that stands for what a negation leaves", async () => {
    await expectMarks(`${APP}
      createContainer(App, { profiles: ["dev"] });
      createContainer(App, { profiles: ["test", "europe"] });
      createContainer(App, { profiles: ["preprod"] });
      createContainer(App, { profiles: ["prod", "staging", "dev"] }); // warning: unknown-profile
    `);
  });

  it("still reports a misspelt, shorter or longer form of a named profile", async () => {
    const forms = { production: "prod", prdo: "prod", prd: "prod", PROD: "prod", stg: "staging", euro: "europe" };
    const calls = Object.keys(forms).map(
      (name) => `createContainer(App, { profiles: ["${name}"] }); // warning: unknown-profile`,
    );
    const messages = await expectMarks([APP, ...calls].join("\n"));
    expect([...messages.matchAll(/Did you mean '(\w+)'/g)].map(([, name]) => name)).to.deep.equal(Object.values(forms));
  });

  it("reads literal names as the container does, trimmed and without empty ones", async () => {
    await expectMarks(`@Configuration class App {
        @Bean @Profile("prod") port() { return 1; }
        @Bean @Profile("default") host() { return ""; }
        @Bean @Profile("prod") server(port: number) { return [port]; }
      }
      createContainer(App, { profiles: [" prod ", ""] }).get<Named<"port", number>>();
      createContainer(App, { profiles: ["", " "] }).get<Named<"host", string>>();
      createContainer(App, { profiles: ["",
        " prodd", // warning: unknown-profile
      ] });`);
  });
});
