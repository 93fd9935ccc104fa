import { Bean, Configuration, createContainer, Import, Profile } from "beanwire";
class StoreConfig {
    dao() { return "sql"; }
    secret() { return "store secret"; }
    store() { return `${this["@beans"].dao()}, ${this["@beans"].secret()}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "StoreConfig",
            beans: [
                "dao",
                { method: "secret", private: true },
                "store"
            ]
        };
    }
}
class AppConfig {
    dao() { return "memory"; }
    secret() { return "app secret"; }
    smtp() { return "smtp"; }
    outbox() { return `outbox, ${this["@beans"].secret()}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [StoreConfig],
            beans: [
                { method: "dao", override: true },
                { method: "secret", private: true },
                { method: "smtp", name: "mailer", profile: active => active("prod") },
                { method: "outbox", name: "mailer", profile: active => !active("prod") }
            ]
        };
    }
}
const app = createContainer(AppConfig, {}, { format: 3, size: 9, checkedProfiles: [], beans: {} });
console.log(app.get("store"));
console.log(app.get("mailer"));
