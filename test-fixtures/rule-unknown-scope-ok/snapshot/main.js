import { Bean, Configuration, createContainer, Profile, Scope, ScopeContext } from "beanwire";
let context;
const request = { current: () => context };
class WebConfig {
    user() { return "guest"; }
    site() { return "shop"; }
    cart() { return {}; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "WebConfig",
            beans: [
                { method: "user", scope: "request" },
                "site",
                { method: "cart", scope: "session", profile: active => active("prod") }
            ]
        };
    }
}
const hidden = { request };
context = new ScopeContext();
console.log(createContainer(WebConfig, { scopes: { request } }, { format: 3, size: 4, checkedProfiles: [], beans: {} }).get("user"));
console.log(createContainer(WebConfig, { scopes: hidden }, { format: 3, size: 4, beans: {} }).get("site"));
