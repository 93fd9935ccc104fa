import { Bean, Configuration, createContainer, Import } from "beanwire";
import { StoreConfig } from "store";
class AppConfig {
    time() { return { now: () => 12 }; }
    report(store) { return `report of ${store.label}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [StoreConfig],
            beans: [
                "time",
                "report"
            ]
        };
    }
}
async function main() {
    const app = await createContainer(AppConfig, { beans: { databaseUrl: "db://main" } }, {
        format: 3,
        size: 12,
        uses: [
            ["PoolConfig", { libraries: [["PoolConfig", "store", [["constructor"], ["pool", "gives Pool", "async", "databaseUrl: string"]]]] }],
            ["HiddenConfig", { libraries: [["HiddenConfig", "store", [["constructor"], ["region", "gives string"]]]] }],
            ["StoreConfig", { libraries: [["StoreConfig", "store", [["constructor", "pools: PoolConfig", "clock: Clock"], ["store", "gives Store<string>"], ["prefix", "gives a private bean", "pool: Pool"], ["StoreConfig#suffix", "gives a private bean as #suffix", "where: Named<region, string>", "?size: number"], ["url", "gives string in scope prototype", "async"]]]] }]
        ],
        beans: {
            "PoolConfig.pool": { parameters: ["given databaseUrl"], async: true },
            "new StoreConfig": { parameters: ["new PoolConfig", "AppConfig.time"] },
            "StoreConfig.store": { calls: ["StoreConfig.prefix"] },
            "StoreConfig.prefix": { parameters: ["PoolConfig.pool"] },
            "StoreConfig.StoreConfig#suffix": { parameters: [{ name: "region", among: [["HiddenConfig.region"]] }, { name: "size", among: [], optional: true }] },
            "StoreConfig.url": { async: true, calls: ["PoolConfig.pool"] },
            "AppConfig.report": { parameters: ["StoreConfig.store"] }
        }
    }).start();
    console.log(app.get("report"));
    console.log(await app.get("url"));
    await app.close();
}
main();
