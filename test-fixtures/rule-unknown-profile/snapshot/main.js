import { Bean, Conditional, Configuration, createContainer, Import, Profile } from "beanwire";
class RegionConfig {
    region() { return "a region"; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "RegionConfig",
            beans: [
                { method: "region", profile: active => active("europe") || !(active("asia") && active("staging")) }
            ]
        };
    }
}
class ProductionConfig {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "ProductionConfig",
            imports: [RegionConfig],
            profile: active => active("production"),
            beans: []
        };
    }
}
class AppConfig {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [ProductionConfig],
            beans: []
        };
    }
}
class FallbackConfig {
    region() { return "no region"; }
    banner() { return "staging"; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "FallbackConfig",
            beans: [
                { method: "region", profile: active => active("default") },
                { method: "banner", profile: active => active("staging") }
            ]
        };
    }
}
class DebugConfig {
    region() { return "any region"; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "DebugConfig",
            beans: [
                { method: "region", conditions: [({ profiles }) => profiles.includes("debug")] }
            ]
        };
    }
}
const MISSPELT = ["prodution"];
const hidden = ["nowhere"];
const wrong = [
    createContainer(AppConfig, { profiles: ["prodution"] }, { format: 3, size: 4, checkedProfiles: ["prodution"], beans: {} }), // warning: unknown-profile
    createContainer(AppConfig, { profiles: MISSPELT }, { format: 3, size: 4, checkedProfiles: ["prodution"], beans: {} }), // warning: unknown-profile
    createContainer(AppConfig, { profiles: ["production,europe"] }, { format: 3, size: 4, checkedProfiles: ["production,europe"], beans: {} }), // warning: unknown-profile
    createContainer(AppConfig, {
        profiles: [
            "asia",
            "test", // warning: unknown-profile
        ],
    }, { format: 3, size: 4, checkedProfiles: ["asia", "test"], beans: {} }),
    createContainer(FallbackConfig, { profiles: ["stagin"] }, { format: 3, size: 3, checkedProfiles: ["stagin"], beans: {} }), // warning: unknown-profile
];
const right = [
    createContainer(AppConfig, { profiles: ["production", "europe"] }, { format: 3, size: 4, checkedProfiles: ["production", "europe"], beans: {} }),
    // Only an inactive configuration names it.
    createContainer(AppConfig, { profiles: ["staging"] }, { format: 3, size: 4, checkedProfiles: ["staging"], beans: {} }),
    createContainer(AppConfig, { profiles: ["default"] }, { format: 3, size: 4, checkedProfiles: ["default"], beans: {} }),
    createContainer(AppConfig, { profiles: hidden }, { format: 3, size: 4, beans: {} }),
    createContainer(DebugConfig, { profiles: ["debug"] }, { format: 3, size: 2, beans: {} }),
    // It turns `default` off.
    createContainer(FallbackConfig, { profiles: ["live"] }, { format: 3, size: 3, checkedProfiles: ["live"], beans: {} }),
];
for (const apps of [wrong, right])
    console.log(apps.map((app) => app.has("region")).join(" "));
