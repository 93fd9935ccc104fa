import { Bean, type BeanScope, Configuration, createContainer, Import } from "beanwire";
import { Pool, type Router, User, WebConfig, type Server, type Theme } from "web";

declare const request: BeanScope;

@Configuration
@Import(WebConfig)
class AppConfig {
  @Bean port() { return 8080; } // error: duplicate-bean
  @Bean({ override: true }) host() { return 127; } // error: incompatible-override
  @Bean router(server: Server): Router { return { routes: [] }; } // error: cycle
  @Bean audit(user: User) { return { user }; } // error: captive-dependency
  @Bean dao(pool: Pool) { return { pool }; } // error: needs-async
  @Bean light(): Theme { return { color: "white" }; }
  @Bean dark(): Theme { return { color: "black" }; }
}

// The library's own mistakes have no line, and are told once.
createContainer(AppConfig, { scopes: { request } }); // error: missing-bean // error: ambiguous-bean // error: unknown-scope
createContainer(AppConfig, { scopes: { request }, profiles: ["default"] });

new WebConfig(); // warning: unmanaged-configuration
WebConfig.clock(); // warning: static-call
