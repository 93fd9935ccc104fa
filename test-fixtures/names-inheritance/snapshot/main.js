import { Bean, Configuration, createContainer, Import, Lazy, Profile, Scope } from "beanwire";
const made = [];
const make = (name) => (made.push(name), { name });
class Shared {
    shared() { return make("shared"); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Shared",
            beans: [
                "shared"
            ]
        };
    }
}
class Base {
    inherited() { return make("inherited"); }
    keepsOptions() { return make("base keepsOptions"); }
    replacesOptions() { return make("base replacesOptions"); }
    caller() { return make(`caller(${this["@beans"].replacesOptions().name}, ${this.supplied().name})`); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Base",
            imports: [Shared],
            profile: active => active("never"),
            beans: [
                "inherited",
                { method: "keepsOptions", name: "kept", scope: "prototype" },
                { method: "replacesOptions", name: "old", scope: "prototype", lazy: true },
                "caller"
            ]
        };
    }
}
class Undecorated extends Base {
    supplied() { return make("undecorated"); }
    keepsOptions() { return make("middle keepsOptions"); }
}
class AppConfig extends Undecorated {
    own() { return make("own"); }
    replacesOptions() { return make("replacesOptions"); }
    supplied() { return make("supplied"); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "own",
                "replacesOptions",
                "supplied"
            ],
            makes: () => ({ replacesOptions: [] })
        };
    }
}
async function main() {
    const app = await createContainer(AppConfig, {}, { format: 3, size: 9, checked: true, beans: {} }).start();
    console.log("order:", made.join("; "));
    console.log("without @Bean:", app.get("kept").name, app.get("kept") !== app.get("kept"), app.has("keepsOptions"));
    console.log("with @Bean:", app.has("old"), app.get("replacesOptions") === app.get("replacesOptions"));
}
main();
