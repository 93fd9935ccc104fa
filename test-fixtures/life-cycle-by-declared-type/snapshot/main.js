import { Bean, Configuration, createContainer, Scope, ScopeContext } from "beanwire";
class Statement {
    [Symbol.toStringTag] = "Statement";
    then() { throw new Error("Awaiting a statement runs it."); }
    catch() { return this.then(); }
    finally() { return this.then(); }
}
class Deletion extends Statement {
    table = "sessions";
}
class Task extends Promise {
}
const closed = [];
const closer = (name) => ({ close: () => closed.push(name) });
class AppConfig {
    statement() { return new Statement(); }
    deletion() { return new Deletion(); }
    task() { return new Task((resolve) => resolve(1)); }
    cancellable() { return Promise.resolve(2); }
    values(builder, task, cancellable) { return [builder.table, task, cancellable]; }
    model() { return class {
        tenant = "acme";
    }; }
    bare() { return closer("bare"); }
    optional() { return closer("optional"); }
    overloaded() { return closer("overloaded"); }
    takesVoid() { return closer("takesVoid"); }
    untyped() { return closer("untyped"); }
    named() { return closer("named"); }
    required() { return closer("required"); } // warning: unclosed-bean
    property() { return closer("property"); } // warning: unclosed-bean
    tuple() { return closer("tuple"); } // warning: unclosed-bean
    everyOverload() { return closer("everyOverload"); } // warning: unclosed-bean
    async promised() { return closer("promised"); } // warning: unclosed-bean
    hidden() { return closer("hidden"); } // warning: unclosed-bean
    machines() { return { shutdown: (id = closed.push("a default"), host) => closed.push("machines") }; } // warning: unclosed-bean
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "statement",
                "deletion",
                "task",
                "cancellable",
                "values",
                { method: "model", scope: "request", proxy: true },
                "bare",
                "optional",
                "overloaded",
                "takesVoid",
                "untyped",
                { method: "named", destroy: "close" },
                "required",
                "property",
                "tuple",
                "everyOverload",
                "promised",
                { method: "hidden", private: true },
                "machines"
            ],
            makes: () => ({ statement: [Statement], deletion: [Deletion], task: [Task] })
        };
    }
}
async function main() {
    const context = new ScopeContext();
    const app = await createContainer(AppConfig, { scopes: { request: { current: () => context } } }, {
        format: 3,
        size: 20,
        checked: true,
        beans: {
            "AppConfig.task": { async: true },
            "AppConfig.cancellable": { async: true },
            "AppConfig.values": { parameters: ["AppConfig.deletion", "AppConfig.task", "AppConfig.cancellable"] },
            "AppConfig.model": { shape: "function" },
            "AppConfig.named": { notDestroyers: ["close"] },
            "AppConfig.required": { notDestroyers: ["close"] },
            "AppConfig.property": { notDestroyers: ["close"] },
            "AppConfig.tuple": { notDestroyers: ["close"] },
            "AppConfig.everyOverload": { notDestroyers: ["close"] },
            "AppConfig.promised": { notDestroyers: ["close"], async: true },
            "AppConfig.hidden": { notDestroyers: ["close"] },
            "AppConfig.machines": { notDestroyers: ["shutdown"] }
        }
    }).start();
    console.log("only what extends Promise is awaited:", app.get("values"), app.get("statement") instanceof Statement);
    console.log("a proxy of a constructor:", new (app.get(AppConfig, "model"))().tenant);
    await app.close();
    console.log("closed:", closed.reverse().join(" "));
}
main();
