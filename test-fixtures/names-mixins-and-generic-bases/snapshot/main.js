import { Bean, Configuration, createContainer } from "beanwire";
class User {
    kind = "user";
}
class Order {
    kind = "order";
}
class Repo {
    first;
    constructor(first) {
        this.first = first;
    }
}
class CrudConfig {
    repo() { return new Repo(this.sample()); }
    summary(source) { return `${source.first.kind} ${source === this["@beans"].repo()}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "CrudConfig",
            beans: [
                "repo",
                "summary"
            ],
            makes: () => ({ repo: [Repo] })
        };
    }
}
class UserConfig extends CrudConfig {
    sample() { return new User(); }
    orders() { return new Repo(new Order()); }
    kinds(a, b) { return `${a.first.kind} ${b.first.kind}`; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "UserConfig",
            beans: [
                "orders",
                "kinds"
            ],
            makes: () => ({ orders: [Repo] })
        };
    }
}
class Logger {
}
function WithLogging(base) {
    class Logging extends base {
        logger() { return new Logger(); }
        audit(injected) { return injected === this["@beans"].logger(); }
        get "@beans"() { return this; }
        static "@beanwire"() {
            return {
                format: 3,
                name: "Logging",
                beans: [
                    "logger",
                    "audit"
                ],
                makes: () => ({ logger: [Logger] })
            };
        }
    }
    return Logging;
}
function WithMetrics(base) {
    class Metrics extends base {
        metrics(logger) { return { logger }; }
        get "@beans"() { return this; }
        static "@beanwire"() {
            return {
                format: 3,
                name: "Metrics",
                beans: [
                    "metrics"
                ]
            };
        }
    }
    return Metrics;
}
class MixedConfig extends WithMetrics(WithLogging(UserConfig)) {
    check() { return this["@beans"].metrics(null).logger === this["@beans"].logger(); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "MixedConfig",
            beans: [
                "check"
            ]
        };
    }
}
async function main() {
    const users = await createContainer(UserConfig, {}, {
        format: 3,
        size: 5,
        checked: true,
        beans: {
            "UserConfig.kinds": { parameters: ["UserConfig.repo", "UserConfig.orders"] },
            "UserConfig.summary": { parameters: ["UserConfig.repo"] }
        }
    }).start();
    console.log("generic base:", users.get("summary"), users.get("kinds"));
    const mixed = await createContainer(MixedConfig, {}, {
        format: 3,
        size: 9,
        checked: true,
        beans: {
            "MixedConfig.metrics": { parameters: ["MixedConfig.logger"] },
            "MixedConfig.audit": { parameters: ["MixedConfig.logger"] },
            "MixedConfig.kinds": { parameters: ["MixedConfig.repo", "MixedConfig.orders"] },
            "MixedConfig.summary": { parameters: ["MixedConfig.repo"] }
        }
    }).start();
    console.log("mixins:", mixed.get("audit"), mixed.get("check"), mixed.get("summary"));
    const direct = await createContainer(WithLogging(UserConfig), {}, {
        format: 3,
        size: 7,
        checked: true,
        beans: {
            "Logging.audit": { parameters: ["Logging.logger"] },
            "Logging.kinds": { parameters: ["Logging.repo", "Logging.orders"] },
            "Logging.summary": { parameters: ["Logging.repo"] }
        }
    }).start();
    console.log("a mixin's result as the root:", direct.get("audit"), direct.get("kinds"));
}
main();
