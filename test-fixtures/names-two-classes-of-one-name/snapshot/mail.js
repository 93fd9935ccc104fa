import { Bean, Configuration } from "beanwire";
export class Settings {
    url = "smtp";
}
export class Config {
    settings() { return new Settings(); }
    client(own) { return `mail(${own.url})`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Config",
            beans: [
                { method: "settings", name: "mailSettings" },
                { method: "client", name: "mailClient" }
            ],
            makes: () => ({ settings: [Settings] }),
            signatures: () => [["constructor"], ["settings", "gives Settings as mailSettings"], ["client", "gives string as mailClient", "own: Settings"]]
        };
    }
}
