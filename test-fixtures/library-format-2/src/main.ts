// packages/shop was compiled to format 2 and is never regenerated: every release must still read and run it.
import { Bean, Components, Configuration, createContainer } from "beanwire";
import { type Currency, Label, ShopConfig, signIn, Step, Stock, visitShop } from "shop";

class Wrap extends Step {
  readonly label = "wrap";
}

@Configuration
@Components(Wrap, Label)
class AppConfig extends ShopConfig {
  @Bean currency(): Currency { return { sign: "€" }; }
  @Bean note() { return "thanks"; }
  override report() { return super.report().toUpperCase(); }
}

async function main() {
  console.log("wired by the application");
  const app = await createContainer(AppConfig).start();
  const stock = app.get(Stock);
  console.log(app.get("total"));
  console.log(app.get("report"));
  console.log(stock.coupon, stock.container === app, app.get<{ item: Stock }>("shelf").item === stock, app.has("scale"), signIn(app));
  await app.close();

  console.log("wired by the library");
  await visitShop();
}
void main();
