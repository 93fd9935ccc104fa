import { Bean, Configuration, createContainer, ScopeContext } from "beanwire";
import { JobsConfig } from "jobs";

@Configuration
class AppConfig extends JobsConfig {
  override replaced() {
    return { name: "plain" };
  }
  @Bean async migrations() {
    console.log("migrated");
  }
}

async function main() {
  const context = new ScopeContext();
  const app = await createContainer(AppConfig, { scopes: { job: { current: () => context } } }).start();
  app.get("transaction");
  app.get("audit");
  await context.close({ failed: true, error: "refused" });
  await app.close();
}
void main();
