import { Bean, Configuration, createContainer, Profile, Scope } from "beanwire";
import { expect } from "chai";
import { expectThrow, hiddenProfiles, hiddenRecord, ManualScope, Pool } from "./support.js";

// prettier-ignore
describe("what a run-time error says", () => {
  it("says what was thrown", () => {
    const refused = ["::1", "127.0.0.1"].map((host) => new Error(`connect ECONNREFUSED ${host}:5432`));
    const circular: Record<string, unknown> = {};
    circular.self = circular;
    const cases = [
      ["no port", "no port"],
      [new AggregateError(refused), "connect ECONNREFUSED ::1:5432; connect ECONNREFUSED 127.0.0.1:5432"],
      [new AggregateError(refused, "all failed"), "all failed"],
      [new RangeError(), "It threw RangeError."],
      [{ status: 503 }, 'It threw {"status":503}.'],
      [undefined, "It threw undefined."],
      [Symbol("odd"), "It threw Symbol(odd)."],
      [circular, "It threw a value that cannot be printed. See `cause`."],
    ];
    for (const [thrown, detail] of cases) {
      @Configuration class Config { @Bean pool(): object { throw thrown; } }
      expect(expectThrow(() => createContainer(Config).get("pool"), "creation-failed").detail).to.equal(detail);
    }
  });

  @Configuration class Config {
    @Bean({ aliases: ["postman"] }) mailer() { return {}; }
    @Bean @Profile("prod") pool() { return new Pool([], "pool"); }
    @Bean repository(db: Pool) { return [db]; }
    @Bean @Scope("request") user() { return {}; }
  }
  const scopes = hiddenRecord({ reqest: new ManualScope() });
  const detailOf = (name: string, ...profiles: string[]) =>
    expectThrow(() => createContainer(Config, { scopes, profiles: hiddenProfiles(...profiles) }).get(name), name === "user" ? "unknown-scope" : "missing-bean").detail;

  it("names near misses, and no name that is far off", () => {
    for (const name of ["mailr", "Mailer", "mialer"]) expect(detailOf(name)).to.include("Did you mean 'mailer'?");
    expect(detailOf("postmen")).to.include("Did you mean 'postman'?");
    expect(detailOf("user")).to.include("Did you mean 'reqest'?");
    expect(detailOf("printer")).to.not.include("Did you mean");
  });

  it("names the inactive beans that would do, and the active profiles", () => {
    expect(detailOf("pool")).to.include("The conditions of pool do not hold. No profile is active.");
    expect(detailOf("repository", "dev", "eu")).to.include("'db'").and.include("The conditions of pool do not hold. Active profiles: dev, eu.");
  });
});
