import { Bean, Components, Configuration, createContainer, Import, Lazy, Profile } from "beanwire";
class Shared {
}
class Metrics {
    shared;
    constructor(shared) {
        this.shared = shared;
    }
}
class Report {
    constructor() {
        console.log("report made");
    }
}
class Audit {
    constructor() {
        console.log("audit made");
    }
}
class Prices {
    of() {
        return "real";
    }
}
class Till {
    prices;
    constructor(prices) {
        this.prices = prices;
    }
}
class ProdConfig {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "ProdConfig",
            profile: active => active("prod"),
            beans: [],
            components: [Shared, Metrics],
            componentNames: ["shared", "metrics"]
        };
    }
}
class DevConfig {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "DevConfig",
            profile: active => active("dev"),
            beans: [],
            components: [Shared],
            componentNames: ["shared"]
        };
    }
}
class LazyConfig {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "LazyConfig",
            lazy: true,
            beans: [],
            components: [Report, Audit],
            componentNames: ["report", "audit"]
        };
    }
}
class BaseConfig {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "BaseConfig",
            beans: [],
            components: [Prices, Till],
            componentNames: ["prices", "till"]
        };
    }
}
class AppConfig extends BaseConfig {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [ProdConfig, DevConfig, LazyConfig],
            beans: [],
            components: [Audit],
            componentNames: ["audit"]
        };
    }
}
class SaleConfig {
    prices() {
        return { of: () => "sale" };
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "SaleConfig",
            imports: [AppConfig],
            beans: [
                { method: "prices", override: true }
            ]
        };
    }
}
async function main() {
    for (const profile of ["prod", "dev", "default"]) {
        const app = createContainer(AppConfig, { profiles: [profile] }, {
            format: 3,
            size: 10,
            beans: {
                "component metrics": { parameters: ["component shared"] },
                "component till": { parameters: ["component prices"] }
            }
        });
        console.log(profile, app.has("shared"), app.has("metrics"));
    }
    const app = await createContainer(AppConfig, {}, {
        format: 3,
        size: 10,
        checkedProfiles: [],
        beans: {
            "component metrics": { parameters: ["component shared"] },
            "component till": { parameters: ["component prices"] }
        }
    }).start();
    console.log("started", app.get("till").prices.of());
    app.get("report");
    console.log(createContainer(SaleConfig, {}, {
        format: 3,
        size: 12,
        checkedProfiles: [],
        beans: {
            "component metrics": { parameters: ["component shared"] },
            "component till": { parameters: ["component prices"] }
        }
    }).get("till").prices.of());
    console.log(createContainer(AppConfig, { beans: { prices: { of: () => "double" } } }, {
        format: 3,
        size: 10,
        checkedProfiles: [],
        beans: {
            "component metrics": { parameters: ["component shared"] },
            "component till": { parameters: ["component prices"] }
        }
    }).get("till").prices.of());
}
void main();
