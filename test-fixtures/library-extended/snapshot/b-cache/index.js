import { Bean, Configuration } from "beanwire";
import { Dao, StoreConfig } from "a-store";
export class CachedConfig extends StoreConfig {
    dao() { return new Dao(`cached ${super.dao().label}`); }
    cache(size, source) { return `${size} of ${source.label}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "CachedConfig",
            beans: [
                "cache"
            ],
            makes: () => ({ dao: [Dao] }),
            signatures: () => [["constructor"], ["cache", "gives string", "size: number", "source: Dao<T>"], ["dao", "gives Dao<T> as dao and store"], ["service", "gives object"], ["cursor", "gives object in scope prototype"]]
        };
    }
}
