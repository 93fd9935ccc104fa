import { Bean, Components, Configuration, Import } from "beanwire";
import type { Log } from "../log.js";
import { type Clock, NoteService } from "../note-service.js";
import { readSettings, type Settings } from "../settings.js";
import { SecurityConfig } from "./security-config.js";
import { StorageConfig } from "./storage-config.js";
import { WebConfig } from "./web-config.js";

@Configuration
@Import(StorageConfig, SecurityConfig, WebConfig)
@Components(NoteService)
export class AppConfig {
  /** `env` is an entry of the container's `beans`. Each setting becomes a bean, which others take by name. */
  @Bean({ spread: true }) settings(env: NodeJS.ProcessEnv): Settings {
    return readSettings(env);
  }

  @Bean log(): Log {
    return { info: console.log, error: console.error };
  }

  @Bean clock(): Clock {
    return { now: () => new Date() };
  }
}
