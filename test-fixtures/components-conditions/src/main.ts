import { Bean, Components, Configuration, createContainer, Import, Lazy, Profile } from "beanwire";

class Shared {}
class Metrics {
  constructor(readonly shared: Shared) {}
}
class Report {
  constructor() {
    console.log("report made");
  }
}
class Audit {
  constructor() {
    console.log("audit made");
  }
}
class Prices {
  of() {
    return "real";
  }
}
class Till {
  constructor(readonly prices: Prices) {}
}

@Configuration
@Profile("prod")
@Components(Shared, Metrics)
class ProdConfig {}

@Configuration
@Profile("dev")
@Components(Shared)
class DevConfig {}

@Configuration
@Lazy
@Components(Report, Audit)
class LazyConfig {}

@Configuration
@Components(Prices, Till)
abstract class BaseConfig {}

@Configuration
@Import(ProdConfig, DevConfig, LazyConfig)
@Components(Audit)
class AppConfig extends BaseConfig {}

@Configuration
@Import(AppConfig)
class SaleConfig {
  @Bean({ override: true }) prices(): Prices {
    return { of: () => "sale" };
  }
}

async function main() {
  for (const profile of ["prod", "dev", "default"]) {
    const app = createContainer(AppConfig, { profiles: [profile] });
    console.log(profile, app.has("shared"), app.has("metrics"));
  }
  const app = await createContainer(AppConfig).start();
  console.log("started", app.get<Till>("till").prices.of());
  app.get("report");
  console.log(createContainer(SaleConfig).get<Till>("till").prices.of());
  console.log(createContainer(AppConfig, { beans: { prices: { of: () => "double" } } }).get<Till>("till").prices.of());
}
void main();
