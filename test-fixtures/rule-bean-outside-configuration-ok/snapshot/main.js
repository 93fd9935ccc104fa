import { Bean, Configuration, createContainer } from "beanwire";
class Helpers {
    label() { return "plain"; }
}
class Daos extends Helpers {
    users() { return { label: this.label() }; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Daos",
            beans: [
                "users"
            ]
        };
    }
}
const app = createContainer(Daos, {}, { format: 3, size: 2, checked: true, beans: {} });
console.log(app.get(Daos, "users").label, app.has("label"));
