import { Configuration, createContainer, Import, Scan } from "beanwire";
import { Shop, ShopConfig } from "shop";

@Configuration
@Import(ShopConfig)
@Scan("./plugins")
class Importing {}

@Configuration
@Scan("./plugins")
class Extending extends ShopConfig {}

const describe = ({ basket, plugins }: Shop) => console.log(basket.total(), plugins.map(({ name }) => name).join(", "));
const app = createContainer(Importing);
describe(app.get(Shop));
describe(createContainer(Extending).get(Shop));
console.log(["giftWrap", "unneeded"].map((name) => app.has(name)).join(" "));
