import { Bean, Conditional, Configuration, createContainer, Import, Profile } from "beanwire";

@Configuration
class RegionConfig {
  @Bean @Profile("europe | !(asia & staging)") region() { return "a region"; }
}

@Configuration @Profile("production") @Import(RegionConfig)
class ProductionConfig {}

@Configuration @Import(ProductionConfig)
class AppConfig {}

@Configuration
class FallbackConfig {
  @Bean @Profile("default") region() { return "no region"; }
  @Bean @Profile("staging") banner() { return "staging"; }
}

@Configuration
class DebugConfig {
  @Bean @Conditional(({ profiles }) => profiles.includes("debug")) region() { return "any region"; }
}

const MISSPELT = ["prodution"] as const;
const hidden: string[] = ["nowhere"];
const wrong = [
  createContainer(AppConfig, { profiles: ["prodution"] }), // warning: unknown-profile
  createContainer(AppConfig, { profiles: MISSPELT }), // warning: unknown-profile
  createContainer(AppConfig, { profiles: ["production,europe"] }), // warning: unknown-profile
  createContainer(AppConfig, {
    profiles: [
      "asia",
      "test", // warning: unknown-profile
    ],
  }),
  createContainer(FallbackConfig, { profiles: ["stagin"] }), // warning: unknown-profile
];
const right = [
  createContainer(AppConfig, { profiles: ["production", "europe"] }),
  // Only an inactive configuration names it.
  createContainer(AppConfig, { profiles: ["staging"] }),
  createContainer(AppConfig, { profiles: ["default"] }),
  createContainer(AppConfig, { profiles: hidden }),
  createContainer(DebugConfig, { profiles: ["debug"] }),
  // It turns `default` off.
  createContainer(FallbackConfig, { profiles: ["live"] }),
];
for (const apps of [wrong, right]) console.log(apps.map((app) => app.has("region")).join(" "));
