import { Bean, Configuration, createContainer } from "beanwire";

class Pool {
  constructor(readonly name: string) {}
  end(done: () => void) {
    console.log(this.name, "ends");
    setTimeout(done, 0);
  }
  close() {
    console.log(this.name, "must not be closed");
  }
}
const end = (pool: Pool) => new Promise<void>((resolve) => pool.end(resolve));
const SHARED = { name: "third", init: (pool: Pool) => console.log(pool.name, "opens"), destroy: end };

@Configuration
class AppConfig {
  @Bean({ destroy: end }) first() { return new Pool("first"); }
  @Bean({
    aliases: ["other"],
    async init(pool) { console.log(await pool.name, "opens"); },
    destroy: (pool) => end(pool).then(() => console.log("second has ended")),
  })
  async second() { return new Pool("second"); }
  @Bean(SHARED) shared() { return new Pool("third"); }
  @Bean({ init: (pool) => console.log(pool.name, "opens"), destroy: false }) fourth() { return new Pool("fourth"); }
}

async function main() {
  const app = await createContainer(AppConfig).start();
  console.log(app.has("other"), app.has("third"));
  await app.close();
}
void main();
