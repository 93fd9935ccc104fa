import { Bean, Components, Configuration, Exports, Import, prefixed, Primary, Scan, Scope } from "beanwire";
import { Ledger } from "./parts/ledger.js";
import * as scanned1 from "./parts/ledger.js";
export { Ledger };
export class Log {
    name;
    constructor(name) {
        this.name = name;
    }
}
export class Pool {
    url;
    constructor(url) {
        this.url = url;
    }
    start() {
        console.log(`open ${this.url}`);
    }
    stop() { }
}
export class Migrator {
    text;
    constructor({ pool, log }) {
        this.text = `${log.name} migrates ${pool.url}`;
    }
}
class Logging {
    log(at) {
        return new Log(`${at.className}.${at.parameterName}`);
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Logging",
            beans: [
                { method: "log", scope: "prototype" }
            ],
            makes: () => ({ log: [Log] }),
            signatures: () => [["constructor"], ["log", "gives Log in scope prototype", "at: InjectionPoint"]]
        };
    }
}
export class Database {
    pool(settings) {
        return new Pool(settings.url);
    }
    health() {
        return { text: `${this["@beans"].pool(null).url} is up` };
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Database",
            imports: [Logging],
            beans: [
                "pool",
                "health"
            ],
            components: [Migrator],
            componentNames: ["migrator"],
            makes: () => ({ pool: [Pool] }),
            signatures: () => [["constructor"], ["pool", "gives Pool @Primary", "Lifecycle", "settings: DbSettings"], ["health", "gives Check"], ["component migrator", "{ ... }"], ["component migrator's parameter 1", "pool: Pool", "log: Log"]]
        };
    }
}
export class Shop {
    options() {
        return { client: "the shop's client", currency: "EUR" };
    }
    auditSettings() {
        return { url: "db://audit" };
    }
    mailer() {
        return { via: "console" };
    }
    receipts(client) {
        return `${client} mails by ${this["@beans"].mailer().via}`;
    }
    signed(inner) {
        return { via: `signed ${inner.via}` };
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Shop",
            imports: [Logging, prefixed("audit", Database)],
            beans: [
                "options",
                "auditSettings",
                "mailer",
                "receipts",
                "signed"
            ],
            scanned: {
                get "Shop.Ledger"() { return scanned1.Ledger; },
                get "Shop.Rounding"() { return scanned1.Rounding; },
                get "Shop.Unneeded"() { return scanned1.Unneeded; }
            },
            signatures: () => [["constructor"], ["options", "gives object spread"], ["property options.client", "gives string"], ["property options.currency", "gives string"], ["auditSettings", "gives DbSettings"], ["mailer", "gives Mailer", "default"], ["receipts", "gives string", "client: string"], ["signed", "gives Mailer", "decorates", "inner: Mailer"], ["class Shop.Ledger", "rounding: Rounding", "currency: string"], ["class Shop.Rounding"], ["class Shop.Unneeded"]]
        };
    }
}
export const Replica = prefixed("replica", Database);
