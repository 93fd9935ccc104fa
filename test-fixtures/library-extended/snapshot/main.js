import { Bean, Configuration, createContainer } from "beanwire";
import { Dao } from "a-store";
import { CachedConfig } from "b-cache";
class Invoice {
    total = 1;
}
class AppConfig extends CachedConfig {
    table() { return "invoices"; }
    dao() { return new Dao(`audited ${super.dao().label}`); }
    report(invoices, region) { return `${invoices.label} in ${region}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "report"
            ],
            makes: () => ({ dao: [Dao] })
        };
    }
}
createContainer(AppConfig, { beans: { size: 3 } }, {
    format: 3,
    size: 8,
    checked: true,
    uses: [
        ["RegionConfig", { libraries: [["RegionConfig", "a-store", [["constructor"], ["region", "gives string"]]]] }],
        ["AppConfig", { libraries: [["CachedConfig", "b-cache", [["constructor"], ["cache", "gives string", "size: number", "source: Dao<T>"], ["dao", "gives Dao<T> as dao and store"], ["service", "gives object"], ["cursor", "gives object in scope prototype"]]], ["StoreConfig", "a-store", [["constructor"], ["dao", "gives Dao<T> as dao and store"], ["service", "gives object"], ["cursor", "gives object in scope prototype"]]]] }]
    ],
    beans: {
        "AppConfig.report": { parameters: ["AppConfig.dao", "RegionConfig.region"] },
        "AppConfig.cache": { parameters: ["given size", "AppConfig.dao"] }
    }
}).start().then((app) => {
    console.log(app.get("report"));
    console.log(app.get(AppConfig, "service").dao === app.get("store"));
    console.log(app.get("cache"), app.get("cursor") === app.get("cursor"));
});
