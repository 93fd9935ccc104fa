"use strict";
var __createBinding = (this && this.__createBinding) || (Object.create ? (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    var desc = Object.getOwnPropertyDescriptor(m, k);
    if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) {
      desc = { enumerable: true, get: function() { return m[k]; } };
    }
    Object.defineProperty(o, k2, desc);
}) : (function(o, m, k, k2) {
    if (k2 === undefined) k2 = k;
    o[k2] = m[k];
}));
var __setModuleDefault = (this && this.__setModuleDefault) || (Object.create ? (function(o, v) {
    Object.defineProperty(o, "default", { enumerable: true, value: v });
}) : function(o, v) {
    o["default"] = v;
});
var __importStar = (this && this.__importStar) || (function () {
    var ownKeys = function(o) {
        ownKeys = Object.getOwnPropertyNames || function (o) {
            var ar = [];
            for (var k in o) if (Object.prototype.hasOwnProperty.call(o, k)) ar[ar.length] = k;
            return ar;
        };
        return ownKeys(o);
    };
    return function (mod) {
        if (mod && mod.__esModule) return mod;
        var result = {};
        if (mod != null) for (var k = ownKeys(mod), i = 0; i < k.length; i++) if (k[i] !== "default") __createBinding(result, mod, k[i]);
        __setModuleDefault(result, mod);
        return result;
    };
})();
Object.defineProperty(exports, "__esModule", { value: true });
exports.Replica = exports.Shop = exports.Database = exports.Migrator = exports.Pool = exports.Log = exports.Ledger = void 0;
const beanwire_1 = require("beanwire");
const ledger_js_1 = require("./parts/ledger.js");
Object.defineProperty(exports, "Ledger", { enumerable: true, get: function () { return ledger_js_1.Ledger; } });
const scanned1 = __importStar(require("./parts/ledger.js"));
class Log {
    name;
    constructor(name) {
        this.name = name;
    }
}
exports.Log = Log;
class Pool {
    url;
    constructor(url) {
        this.url = url;
    }
    start() {
        console.log(`open ${this.url}`);
    }
    stop() { }
}
exports.Pool = Pool;
class Migrator {
    text;
    constructor({ pool, log }) {
        this.text = `${log.name} migrates ${pool.url}`;
    }
}
exports.Migrator = Migrator;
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
class Database {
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
exports.Database = Database;
class Shop {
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
            imports: [Logging, (0, beanwire_1.prefixed)("audit", Database)],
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
exports.Shop = Shop;
exports.Replica = (0, beanwire_1.prefixed)("replica", Database);
