import { Bean, Configuration, createContainer, Import, Lazy, Profile, Scope } from "beanwire";
class Vault {
    secret = "";
}
class Cache {
    size = 0;
}
class Tracer {
    spans = 0;
}
class MailConfig {
    mailer(tracer) { return [tracer]; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "MailConfig",
            beans: [
                { method: "mailer", profile: active => active("prod") }
            ],
            signatures: () => [["constructor"], ["mailer", "gives unknown", "tracer: Tracer"]]
        };
    }
}
class AppConfig {
    vault() { return new Vault(); }
    signer(vault, key) { return [vault, key]; }
    // Both profiles may be active.
    archive(vault) { return [vault]; }
    redisCache() { return new Cache(); }
    memoryCache() { return new Cache(); }
    pages(cache, tracers, tracer) { return [cache, tracers, tracer]; }
    job(name) { return [name]; }
    client(url) { return [url]; }
    schedule() {
        // beanwire-ignore singleton-arguments
        return [this["@beans"].job("backup"), this["@beans"].client("/")];
    }
    // What these replace is never created.
    mailer() { return []; }
    doubled(tracer) { return [tracer]; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [MailConfig],
            beans: [
                { method: "vault", profile: active => active("prod") },
                { method: "signer", profile: active => active("prod") },
                { method: "archive", profile: active => active("eu") },
                { method: "redisCache", profile: active => active("prod") },
                { method: "memoryCache", profile: active => !active("prod") },
                { method: "pages", profile: active => active("prod") },
                { method: "job", scope: "prototype", profile: active => active("prod") },
                { method: "client", lazy: true, profile: active => active("prod") },
                { method: "schedule", profile: active => active("prod") },
                { method: "mailer", override: true, profile: active => active("prod") },
                { method: "doubled", profile: active => active("prod") }
            ],
            makes: () => ({ vault: [Vault], redisCache: [Cache], memoryCache: [Cache] }),
            signatures: () => [["constructor"], ["vault", "gives Vault"], ["signer", "gives Array<Vault | string>", "vault: Vault", "key: string"], ["archive", "gives Array<Vault>", "vault: Vault"], ["redisCache", "gives Cache"], ["memoryCache", "gives Cache"], ["pages", "gives Array<Array<Tracer> | Cache | Tracer>", "cache: Cache", "tracers: Tracer[]", "?tracer: Tracer"], ["job", "gives Array<string> in scope prototype", "name: string"], ["client", "gives Array<string>", "url: string"], ["schedule", "gives Array<Array<string>>"], ["mailer", "gives Array<never> override"], ["doubled", "gives unknown", "tracer: Tracer"]]
        };
    }
}
export const startRight = (profiles) => createContainer(AppConfig, { profiles, beans: { key: "k", doubled: [] } }, {
    format: 3,
    size: 14,
    beans: {
        "MailConfig.mailer": { parameters: [{ name: "tracer", among: [] }] },
        "AppConfig.signer": { parameters: ["AppConfig.vault", "given key"] },
        "AppConfig.archive": { parameters: [{ name: "vault", among: [["AppConfig.vault"]] }] },
        "AppConfig.pages": { parameters: [{ name: "cache", among: [["AppConfig.redisCache", "AppConfig.memoryCache"]] }, { name: "tracers", among: [], all: "array" }, { name: "tracer", among: [], optional: true }] },
        "AppConfig.job": { parameters: [{ name: "name", among: [] }] },
        "AppConfig.client": { parameters: [{ name: "url", among: [] }], forArguments: true },
        "AppConfig.schedule": { later: ["new AppConfig"] },
        "AppConfig.doubled": { parameters: [{ name: "tracer", among: [] }] }
    }
}).start();
