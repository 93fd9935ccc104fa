// packages/shop was compiled to format 2 and is never regenerated: every release must still read and run it.
import { Bean, Components, Configuration, createContainer } from "beanwire";
import { Label, ShopConfig, signIn, Step, Stock, visitShop } from "shop";
class Wrap extends Step {
    label = "wrap";
}
class AppConfig extends ShopConfig {
    currency() { return { sign: "€" }; }
    note() { return "thanks"; }
    report(autowired = undefined) { return super.report(autowired).toUpperCase(); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "currency",
                "note"
            ],
            components: [Wrap, Label],
            componentNames: ["wrap", "label"],
            makes: () => ({ report: [] })
        };
    }
}
async function main() {
    console.log("wired by the application");
    const app = await createContainer(AppConfig, {}, {
        format: 3,
        size: 16,
        checkedProfiles: [],
        beans: {
            "AppConfig.till": { parameters: [{ name: "amount", among: [] }], autowired: ["AppConfig.currency", "AppConfig.note", { among: [["component wrap", "component pay", "component ship"]], all: "rest" }], autowiredAt: 1 },
            "AppConfig.total": { later: ["new AppConfig", "AppConfig.till", "AppConfig.currency", "AppConfig.note", "component wrap", "component pay", "component ship"] },
            "AppConfig.counter": { parameters: [{ name: "start", among: [] }], forArguments: true },
            "AppConfig.report": { autowired: ["AppConfig.currency", "AppConfig.currency"], autowiredAt: 0 },
            "component stock": { parameters: [{ name: "coupon", among: [], fallback: "null" }, { name: "container", among: [], fallback: "container" }], notDestroyers: ["close"], later: ["AppConfig.currency", "component label"] },
            "component shelf": { parameters: ["component stock"] }
        },
        lookups: {
            "&&Stock#101b8a0320": "component stock",
            "&&Currency#7a29aa3138": "AppConfig.currency",
            "&&Label#7a29aa3138": "component label"
        }
    }).start();
    const stock = app.get(Stock, undefined, "&&Stock#101b8a0320");
    console.log(app.get("total"));
    console.log(app.get("report"));
    console.log(stock.coupon, stock.container === app, app.get("shelf").item === stock, app.has("scale"), signIn(app));
    await app.close();
    console.log("wired by the library");
    await visitShop();
}
void main();
