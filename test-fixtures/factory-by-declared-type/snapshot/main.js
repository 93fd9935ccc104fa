import { Bean, Configuration, createContainer } from "beanwire";
let made = 0;
class Client {
    id = ++made;
    close() { console.log("a product is never destroyed"); }
}
class CachingFactory {
    close() { console.log("factory closed"); }
}
class ClientFactory extends CachingFactory {
    getObject() { return new Client(); }
}
class AppConfig {
    client() { return new ClientFactory(); }
    ticket() { let next = 0; return { getObject: () => ++next, isSingleton: () => false }; }
    user(product, factory, ticket) {
        return { factory, text: `${product.id} ${this["@beans"].client().getObject().id} ${ticket}` };
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "client",
                "ticket",
                "user"
            ],
            makes: () => ({ client: [ClientFactory] })
        };
    }
}
async function main() {
    const app = await createContainer(AppConfig, {}, {
        format: 3,
        size: 4,
        checked: true,
        beans: {
            "AppConfig.client": { factory: true },
            "AppConfig.ticket": { factory: true },
            "AppConfig.user": { parameters: ["AppConfig.client", { among: [["AppConfig.client"]], factory: true }, "AppConfig.ticket"] }
        }
    }).start();
    const { factory, text } = app.get(AppConfig, "user");
    console.log("parameter, call and ticket:", text);
    console.log("by name:", app.get("client").id, app.get("&client") === factory, app.get("ticket"));
    await app.close();
}
main();
