import { Bean, Configuration, Import, Scope } from "beanwire";
export class Dao {
    label;
    last;
    constructor(label, last) {
        this.label = label;
        this.last = last;
    }
}
class RegionConfig {
    region() { return "eu"; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "RegionConfig",
            beans: [
                "region"
            ],
            signatures: () => [["constructor"], ["region", "gives string"]]
        };
    }
}
export class StoreConfig {
    dao() { return new Dao(this.table()); }
    service() { return { dao: this["@beans"].dao() }; }
    cursor() { return {}; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "StoreConfig",
            imports: [RegionConfig],
            beans: [
                { method: "dao", aliases: ["store"] },
                "service",
                { method: "cursor", scope: "prototype" }
            ],
            makes: () => ({ dao: [Dao] }),
            signatures: () => [["constructor"], ["dao", "gives Dao<T> as dao and store"], ["service", "gives object"], ["cursor", "gives object in scope prototype"]]
        };
    }
}
