import { Bean, Components, Configuration, createContainer } from "beanwire";
import { Receipts, ShopConfig, signIn, Stock } from "shop";
class AppConfig extends ShopConfig {
    currency() {
        return { sign: "€" };
    }
    report(autowired = undefined) {
        return super.report(autowired).toUpperCase();
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "currency"
            ],
            components: [Receipts, Stock],
            componentNames: ["receipts", "stock"],
            makes: () => ({ report: [] })
        };
    }
}
async function main() {
    const app = await createContainer(AppConfig, {}, {
        format: 3,
        size: 13,
        checked: true,
        uses: [
            ["AppConfig", { libraries: [["ShopConfig", "shop", [["constructor"], ["total", "gives string"], ["till", "gives a private bean", "autowire at 0 (currency: Currency)"], ["report", "gives string", "autowire at 0 (stock: Stock)"], ["door", "gives Door", "autowire at 0 (stock: Stock)"], ["component stock"], ["component buy", "stock: Stock"], ["component sell"], ["component label"], ["component scale"], ["component shelf", "item: Stock"]]]] }]
        ],
        beans: {
            "AppConfig.till": { autowired: ["AppConfig.currency"], autowiredAt: 0 },
            "AppConfig.report": { autowired: ["component stock"], autowiredAt: 0 },
            "AppConfig.door": { autowired: ["component stock"], autowiredAt: 0 },
            "component receipts": { parameters: ["AppConfig.currency", "component stock"] },
            "component buy": { parameters: ["component stock"] },
            "component shelf": { parameters: ["component stock"] }
        },
        lookups: {
            "&&Handler[]#101b8a0320": { among: [["component buy", "component sell"]], all: "array" },
            "&&Receipts#101b8a0320": "component receipts",
            "&&Stock#101b8a0320": "component stock",
            "&&Currency#7a29aa3138": "AppConfig.currency",
            "&&Stock#7a29aa3138": "component stock"
        }
    }).start();
    console.log(app.get("total"), app.get("report"), app.get("&&Handler[]#101b8a0320").length, app.get(Receipts, undefined, "&&Receipts#101b8a0320").currency.sign);
    console.log(app.get("shelf").item === app.get(Stock, undefined, "&&Stock#101b8a0320"), app.has("label"), app.has("scale"), signIn(app));
    await app.close();
}
void main();
