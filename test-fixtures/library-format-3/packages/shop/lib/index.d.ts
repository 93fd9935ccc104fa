import type { InjectionPoint, Lifecycle } from "beanwire";
import { Ledger } from "./parts/ledger.js";
export { Ledger };
export interface DbSettings {
    readonly url: string;
}
export interface Mailer {
    readonly via: string;
}
export interface Check {
    readonly text: string;
}
export declare class Log {
    readonly name: string;
    constructor(name: string);
}
export declare class Pool implements Lifecycle {
    readonly url: string;
    constructor(url: string);
    start(): void;
    stop(): void;
}
export declare class Migrator {
    readonly text: string;
    constructor({ pool, log }: {
        pool: Pool;
        log: Log;
    });
}
declare class Logging {
    log(at: InjectionPoint): Log;
    protected static readonly "@beanwire": unknown | [
        '{"format":3,"name":"Logging","options":{},"beans":[{"method":"log","options":{"scope":"prototype"}}],"members":[],"signatures":[["constructor"],["log","gives Log in scope prototype","at: InjectionPoint"]]}'
    ];
}
export declare class Database {
    pool(settings: DbSettings): Pool;
    health(): Check;
    protected static readonly "@beanwire": unknown | [
        '{"format":3,"name":"Database","options":{},"beans":[{"method":"pool","options":{"primary":true}},{"method":"health","options":{}}],"members":[{"name":"health","uses":[{"member":"pool","call":"blank"}]}],"components":["migrator"],"signatures":[["constructor"],["pool","gives Pool @Primary","Lifecycle","settings: DbSettings"],["health","gives Check"],["component migrator","{ ... }"],["component migrator\'s parameter 1","pool: Pool","log: Log"]]}',
        typeof Logging
    ];
    protected static readonly "@beanwire components": unknown | [
        typeof Migrator
    ];
}
export declare class Shop {
    options(): {
        client: string;
        currency: string;
    };
    auditSettings(): DbSettings;
    mailer(): Mailer;
    receipts(client: string): string;
    signed(inner: Mailer): Mailer;
    protected static readonly "@beanwire": unknown | [
        '{"format":3,"name":"Shop","options":{"exports":["mailer","receipts","auditSettings","ledger"]},"beans":[{"method":"options","options":{"spread":true}},{"method":"auditSettings","options":{}},{"method":"mailer","options":{"default":true}},{"method":"receipts","options":{}},{"method":"signed","options":{"decorates":true}}],"members":[{"name":"receipts","uses":[{"member":"mailer","call":"bare"}]}],"scanned":[["Shop.Ledger","ledger"],["Shop.Rounding","rounding"],["Shop.Unneeded","unneeded"]],"signatures":[["constructor"],["options","gives object spread"],["property options.client","gives string"],["property options.currency","gives string"],["auditSettings","gives DbSettings"],["mailer","gives Mailer","default"],["receipts","gives string","client: string"],["signed","gives Mailer","decorates","inner: Mailer"],["class Shop.Ledger","rounding: Rounding","currency: string"],["class Shop.Rounding"],["class Shop.Unneeded"]]}',
        typeof Logging,
        [
            "audit",
            typeof Database
        ]
    ];
    protected static readonly "@beanwire scanned": unknown | [
        typeof import("./parts/ledger.js").Ledger,
        typeof import("./parts/ledger.js").Rounding,
        typeof import("./parts/ledger.js").Unneeded
    ];
}
export declare const Replica: import("beanwire").Prefixed<"replica", typeof Database>;
