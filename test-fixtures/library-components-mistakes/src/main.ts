import { Components, Configuration, createContainer } from "beanwire";
import { LocalConfig, Receipts, ShopConfig } from "shop";

@Configuration
@Components(Receipts) // error: missing-bean
class AppConfig {}

createContainer(AppConfig);
createContainer(ShopConfig); // error: missing-bean
createContainer(LocalConfig); // error: invalid-autowire
