import { autowire, Bean, Components, Configuration, createContainer, DependsOn, Profile } from "beanwire";
import { fake, MailConfig } from "./config.js";
class Clock {
    now = 1;
}
class Plugin {
    name = "";
}
class Tracer {
    spans = 0;
}
class Server {
    port;
    constructor(port) {
        this.port = port;
    }
}
class Shop {
    currency;
    constructor(currency) {
        this.currency = currency;
    }
}
class AppConfig {
    constructor(region) { }
    report(byType, plugins, label) { return [byType.now, plugins.length, label]; }
    server(autowired = undefined) { return autowire(Server, undefined, autowired, { from: [0] }); }
    store() { return {}; }
    vault(secret) { return [secret]; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "report",
                "server",
                "store",
                { method: "vault", profile: active => active("prod") }
            ],
            components: [Shop],
            componentNames: ["shop"],
            makes: () => ({ server: [Server] })
        };
    }
}
const processor = {};
const app = createContainer(AppConfig, {
    beans: {
        region: "north", currency: "EUR", port: 80, title: "report", clock: new Clock(), plugin: new Plugin(),
        migrations: true, processor, secret: "", vault: [""], version: 3, flag: true, tracer: new Tracer(), motto: "hello",
    },
}, {
    format: 3,
    size: 6,
    checkedProfiles: [],
    processors: [
        [],
        [["given processor"]]
    ],
    beans: {
        "new AppConfig": { parameters: ["given region"] },
        "AppConfig.report": { parameters: ["given clock", { name: "plugins", among: [["given plugin"]], all: "array" }, "given title"] },
        "AppConfig.server": { autowired: ["given port"], autowiredAt: 0 },
        "AppConfig.store": { dependsOn: ["given migrations"] },
        "AppConfig.vault": { parameters: ["given secret"] },
        "component shop": { parameters: ["given currency"] }
    },
    lookups: {
        "&&Tracer#8b3b6ea893": "given tracer"
    }
});
const mottoOf = (any) => any.get("motto");
console.log(app.get("report"), app.get("version"), app.has("flag"), app.get(Tracer, undefined, "&&Tracer#8b3b6ea893").spans, mottoOf(app));
const byComputedName = createContainer([], { beans: { first: 1, second: 2 } }, { format: 3, size: 0, checked: true, beans: {} });
console.log(["first", "second"].map((name) => byComputedName.get(name)));
// Each of these has a use in one of the containers.
const doubles = { post: fake, nickname: "Al" };
console.log(createContainer(MailConfig, { beans: doubles }, {
    format: 3,
    size: 5,
    checked: true,
    beans: {
        "MailConfig.signUp": { parameters: ["MailConfig.mailer", { name: "retries", among: [], optional: true }] }
    }
}).get("signUp"));
console.log(createContainer([], { beans: doubles }, { format: 3, size: 0, checked: true, beans: {} }).get("nickname"));
