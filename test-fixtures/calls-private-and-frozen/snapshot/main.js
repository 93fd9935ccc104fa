import { Bean, Configuration, createContainer } from "beanwire";
let made = 0;
class Secret {
    id = ++made;
    close() { console.log("closed", this.id); }
}
class FrozenConfig {
    #prefix = "frozen";
    constructor() { Object.freeze(this); }
    secret() { return new Secret(); }
    guarded() { return this.#prefix; }
    frozenIds() { return [this["@beans"].guarded(), this["@beans"].secret().id, this["@beans"].secret().id].join(" "); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "FrozenConfig",
            beans: [
                { method: "secret", private: true },
                "guarded",
                "frozenIds"
            ]
        };
    }
}
class OtherConfig {
    frozen;
    constructor(frozen) {
        this.frozen = frozen;
        Object.seal(this);
    }
    secret() { return new Secret(); }
    otherIds() { return [this.frozen.frozenIds(), "other", this["@beans"].secret().id, this["@beans"].secret().id].join(" "); }
    candidates(all) { return all.length; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "OtherConfig",
            beans: [
                { method: "secret", private: true },
                "otherIds",
                "candidates"
            ]
        };
    }
}
Object.freeze(OtherConfig);
Object.freeze(OtherConfig.prototype);
async function main() {
    const app = await createContainer([FrozenConfig, OtherConfig], {}, {
        format: 3,
        size: 8,
        checked: true,
        beans: {
            "new OtherConfig": { parameters: ["new FrozenConfig"] },
            "OtherConfig.candidates": { parameters: [{ name: "all", among: [], all: "array" }] }
        }
    }).start();
    console.log(app.get("otherIds"));
    console.log("still frozen:", Object.isFrozen(app.get(FrozenConfig)));
    console.log("private has no name:", app.has("secret"), "and is no candidate:", app.get("candidates"));
    console.log("protected has one:", app.get("guarded"));
    await app.close();
}
main();
