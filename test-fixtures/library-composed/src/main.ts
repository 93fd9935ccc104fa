import { Bean, Configuration, createContainer, Import, prefixed } from "beanwire";
import { type Check, Database, type DbSettings, Ledger, type Mailer, type Migrator, type Pool, Replica, Shop } from "shop";

@Configuration
@Import(Shop, prefixed("main", Database), Replica)
class AppConfig {
  @Bean mainSettings(): DbSettings {
    return { url: "db://main" };
  }
  @Bean replicaSettings(): DbSettings {
    return { url: "db://replica" };
  }
  @Bean client() {
    return "the application's client";
  }
  @Bean async smtp(): Promise<Mailer> {
    return { via: "smtp" };
  }
  @Bean({ decorates: true }) retrying(inner: Mailer): Mailer {
    return { via: `retrying ${inner.via}` };
  }
  @Bean report(replicaPool: Pool, checks: Check[], migrators: Map<string, Migrator>, client: string) {
    const migrations = [...migrators].map(([name, { text }]) => `${name}: ${text}`);
    return [replicaPool.url, client, ...checks.map(({ text }) => text), ...migrations].join("\n");
  }
}

async function main() {
  const app = await createContainer(AppConfig).start();
  console.log(app.get("report"));
  console.log(app.get("receipts"));
  console.log(app.get(Ledger).text, app.has("currency"), app.has("rounding"));
  await app.close();

  const test = createContainer(AppConfig, { only: [Ledger], beans: { currency: "CHF" } });
  console.log((await test.start()).get(Ledger).text, test.has("report"));
}
main();
