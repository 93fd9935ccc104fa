import { readFile } from "node:fs/promises";
import { Bean, Configuration, Profile, Scope } from "beanwire";
import type { AsyncScope } from "beanwire/node";
import type { Request } from "express";
import { type Authenticator, HeaderAuthenticator, TokenAuthenticator, type User } from "../users.js";

@Configuration
export class SecurityConfig {
  @Bean
  @Profile("dev")
  headerAuthenticator(): Authenticator {
    return new HeaderAuthenticator();
  }

  @Bean
  @Profile("prod")
  async tokenAuthenticator(tokensFile: string): Promise<Authenticator> {
    return new TokenAuthenticator(JSON.parse(await readFile(tokensFile, "utf8")));
  }

  @Bean
  @Scope("request", { proxy: true })
  user(authenticator: Authenticator, requestScope: AsyncScope<Request>): User {
    return authenticator.identify(requestScope.value);
  }
}
