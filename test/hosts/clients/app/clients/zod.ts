import { Bean, Configuration, createContainer } from "beanwire";
import { z } from "zod";
import type { Trial } from "../trial.js";

const User = z.object({ id: z.string() }).describe("user");
const Team = z.object({ id: z.string() }).describe("team");
type User = z.infer<typeof User>;
type Team = z.infer<typeof Team>;
const Settings = z.object({ region: z.string().default("north") });
type Settings = z.infer<typeof Settings>;

class Repository<Row> {
  constructor(readonly schema: z.ZodType<Row>) {}
}

@Configuration
class AppConfig {
  @Bean /* zod */ environment() {
    return Settings.parse({});
  }
  @Bean users() {
    return new Repository<User>(User);
  }
  @Bean teams() {
    return new Repository<Team>(Team);
  }
  @Bean report(settings: Settings, first: Repository<Team>, second: Repository<User>) {
    return [settings.region, first.schema.description, second.schema.description];
  }
}

const app = await createContainer(AppConfig).start();
export const trial: Trial = { app, seen: app.get(AppConfig, "report"), openConnections: () => 0 };
