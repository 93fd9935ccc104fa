import { Bean, Configuration, createContainer } from "beanwire";
import { Redis } from "ioredis";
import { mockRedis } from "../mocks/redis.js";
import type { Trial } from "../trial.js";

const { host, port, commands, openConnections } = await mockRedis();

@Configuration
class AppConfig {
  @Bean /* ioredis */ redis() {
    return new Redis({ host, port });
  }
  @Bean ping(client: Redis) {
    return () => client.ping();
  }
}

const app = await createContainer(AppConfig).start();
const answer = await app.get(AppConfig, "ping")();
// What is left is what closing sends.
commands.length = 0;
export const trial: Trial = { app, seen: [answer, commands], openConnections };
