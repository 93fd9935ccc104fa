import { Bean, Components, Configuration, createContainer } from "beanwire";
import { type Currency, Handler, Receipts, ShopConfig, signIn, Stock } from "shop";

@Configuration
@Components(Receipts, Stock)
class AppConfig extends ShopConfig {
  @Bean currency(): Currency {
    return { sign: "€" };
  }
  override report() {
    return super.report().toUpperCase();
  }
}

async function main() {
  const app = await createContainer(AppConfig).start();
  console.log(app.get("total"), app.get("report"), app.get<Handler[]>().length, app.get(Receipts).currency.sign);
  console.log(app.get<{ item: Stock }>("shelf").item === app.get(Stock), app.has("label"), app.has("scale"), signIn(app));
  await app.close();
}
void main();
