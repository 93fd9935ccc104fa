import { Bean, Configuration } from "beanwire";
export class Settings {
    url = "sql";
}
export class Config {
    settings() { return new Settings(); }
    client(own) { return `storage(${own.url})`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Config",
            beans: [
                { method: "settings", name: "storageSettings" },
                { method: "client", name: "storageClient" }
            ],
            makes: () => ({ settings: [Settings] }),
            signatures: () => [["constructor"], ["settings", "gives Settings as storageSettings"], ["client", "gives string as storageClient", "own: Settings"]]
        };
    }
}
