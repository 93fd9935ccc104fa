import { Bean, Configuration, createContainer } from "beanwire";
import { createClient, type RedisClientType } from "redis";
import { mockRedis } from "../mocks/redis.js";
import type { Trial } from "../trial.js";

const { host, port, commands, openConnections } = await mockRedis();

const makeClient = () => createClient({ socket: { host, port }, RESP: 2 });

@Configuration
class AppConfig {
  @Bean /* node-redis */ redis(): Promise<RedisClientType> {
    return createClient({ socket: { host, port } }).connect();
  }
  @Bean /* node-redis */ older() {
    return makeClient().connect();
  }
  @Bean ping(client: RedisClientType, other: ReturnType<typeof makeClient>) {
    return async () => [await client.ping(), other.options.RESP];
  }
}

const app = await createContainer(AppConfig).start();
const answer = await app.get(AppConfig, "ping")();
commands.length = 0;
export const trial: Trial = { app, seen: [answer, commands], openConnections };
