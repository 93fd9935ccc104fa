import { Bean, Configuration, createContainer, Import, Profile } from "beanwire";
class Smtp {
    send() { return "smtp"; }
    connect() { }
}
class Outbox {
    send() { return "outbox"; }
    clear() { }
}
class StoreConfig {
    alerts() { return new Smtp(); }
    async url() { return "db://main"; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "StoreConfig",
            beans: [
                "alerts",
                "url"
            ],
            makes: () => ({ alerts: [Smtp] })
        };
    }
}
class AppConfig {
    alerts() { return new Outbox(); }
    smtp() { return new Smtp(); }
    outbox() { return new Outbox(); }
    report(mailer, alerts, url) { return `${mailer.send()} ${alerts.send()} ${url}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [StoreConfig],
            beans: [
                { method: "alerts", override: true },
                { method: "smtp", name: "mailer", profile: active => active("prod") },
                { method: "outbox", name: "mailer", profile: active => !active("prod") },
                "report"
            ],
            makes: () => ({ alerts: [Outbox], smtp: [Smtp], outbox: [Outbox] })
        };
    }
}
createContainer(AppConfig, { beans: { url: "db://test" } }, {
    format: 3,
    size: 8,
    checkedProfiles: [],
    beans: {
        "StoreConfig.url": { async: true },
        "AppConfig.report": { parameters: [{ name: "mailer", among: [["AppConfig.smtp", "AppConfig.outbox"], ["StoreConfig.alerts", "AppConfig.alerts"]] }, "StoreConfig.alerts", "StoreConfig.url"] }
    }
})
    .start()
    .then((app) => console.log(app.get("report")));
