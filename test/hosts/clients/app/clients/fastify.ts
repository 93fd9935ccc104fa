import { Bean, Configuration, createContainer } from "beanwire";
import { fastify, type FastifyInstance } from "fastify";
import type { Trial } from "../trial.js";

@Configuration
class AppConfig {
  @Bean /* Fastify */ server() {
    return fastify();
  }
  @Bean address(web: FastifyInstance) {
    return web.get("/", () => "hello").listen({ host: "127.0.0.1", port: 0 });
  }
}

const app = await createContainer(AppConfig).start();
const response = await fetch(await app.get<Promise<string>>("address"));
const { server } = app.get(AppConfig, "server");
export const trial: Trial = { app, seen: [await response.text()], openConnections: () => Number(server.listening) };
