import { Bean, Components, Configuration, createContainer, Lazy, type Provider, Scope } from "beanwire";
import { AsyncScope } from "beanwire/node";
import { expect } from "chai";
import { expectRejection } from "./support.js";

interface Tenant {
  readonly id: string;
}

const request = new AsyncScope<string>();
/** A read that the compiler does not follow. */
const idOf = (tenant: Tenant) => tenant.id;

async function warningsOf(work: () => unknown) {
  const { warn } = console;
  const warnings: string[] = [];
  console.warn = (message) => warnings.push(message);
  try {
    for (const tenant of ["acme", "globex"]) await request.run(tenant, work);
  } finally {
    console.warn = warn;
  }
  return warnings;
}

// prettier-ignore
describe("a lazy singleton that uses a scoped bean while it is made", () => {
  @Configuration @Lazy class Config {
    @Bean @Scope("request", { proxy: true }) tenant(): Tenant { return { id: request.value }; }
    @Bean @Scope("request") plan() { return request.value; }
    @Bean keys(tenant: Tenant) { return { prefix: idOf(tenant) }; }
    @Bean outer() { return [this.keys(null!)]; }
    @Bean async provided(plan: Provider<string>) { return [plan].map((get) => get()); }
    @Bean holder(tenant: Tenant) { return () => idOf(tenant); }
    @Bean seeded(tenant: Tenant) { return request.run("system", () => idOf(tenant)); }
    // beanwire-ignore crossed-scopes
    @Bean known(tenant: Tenant) { return tenant.id; }
  }
  const create = () => createContainer(Config, { scopes: { request } });

  it("is warned of once, and not the bean that calls it", async () => {
    const app = create();
    expect(await warningsOf(() => app.get("outer"))).to.deep.equal([
      "[beanwire/crossed-scopes] The singleton 'keys' used the 'request' bean 'tenant' while it was being made, so it may keep that context's value for all. Use it later, in a method.",
    ]);
    expect((await warningsOf(() => app.get("provided"))).join()).to.include("'provided' used the 'request' bean 'plan'");
  });

  it("is not warned of if it only keeps the proxy, opens a context of its own, or the build has seen the read", async () => {
    const app = create();
    expect(await warningsOf(() => [app.get(Config, "holder")(), app.get("seeded"), app.get("known")])).to.deep.equal([]);
  });

  it("fails outside of a context, with advice that does not ask for the proxy that it has", async () => {
    class Keys { readonly prefix: string; constructor(tenant: Tenant) { this.prefix = tenant.id; } }
    @Configuration @Components(Keys) class Eager {
      @Bean @Scope("request", { proxy: true }) tenant(): Tenant { return { id: "" }; }
    }
    const error = await expectRejection(createContainer(Eager, { scopes: { request } }).start(), "scope-inactive", ["keys", "tenant"]);
    expect(error.detail).to.include("Use its proxy only in code that runs inside one").and.not.include("can hold it");
  });
});
