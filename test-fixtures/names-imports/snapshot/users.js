import { Bean, Conditional, Configuration, Import } from "beanwire";
import { make } from "./made.js";
import { isOpen, Orders } from "./orders.js";
// This file runs first, while both of its imports from orders.ts are still uninitialised.
export class Users {
    users() { return make("users"); }
    greeting(other) { return `(${other.orders()})`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Users",
            imports: [Orders],
            beans: [
                { method: "users", conditions: [isOpen] },
                "greeting"
            ],
            signatures: () => [["constructor"], ["users", "gives string"], ["greeting", "gives string", "other: Orders"]]
        };
    }
}
