import { Bean, Configuration, createContainer, ScopeContext } from "beanwire";
import { type Handler, JobsConfig } from "jobs";

@Configuration
class AppConfig extends JobsConfig {
  override replaced() {
    return { name: "plain" };
  }
  @Bean async migrations() {
    console.log("migrated");
  }
}

/** It is registered last, and starts first because the queue looks it up. */
@Configuration
class HandlerConfig {
  @Bean({ start: "run" }) handler(): Handler {
    return { run: () => console.log("handler starts") };
  }
}

async function main() {
  const context = new ScopeContext();
  const app = await createContainer([AppConfig, HandlerConfig], { scopes: { job: { current: () => context } } }).start();
  app.get("transaction");
  app.get("audit");
  await context.close({ failed: true, error: "refused" });
  await app.close();
}
void main();
