import { Bean, Configuration, Import } from "beanwire";
import { make } from "./made.js";
import { Users } from "./users.js";
export const isOpen = () => true;
export class Orders {
    orders() { return make("orders"); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Orders",
            imports: [Users],
            beans: [
                "orders"
            ],
            signatures: () => [["constructor"], ["orders", "gives string"]]
        };
    }
}
