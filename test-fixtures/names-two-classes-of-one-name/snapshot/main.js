import { Bean, Configuration, createContainer, Import, Profile } from "beanwire";
import { Config as Mail } from "./mail.js";
import { Config as Storage } from "./storage.js";
class Skipped {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Skipped",
            imports: [Storage],
            profile: active => active("off"),
            beans: []
        };
    }
}
class Config {
    urls(a, b, mail, storage) {
        return [a.url, b.url, mail.client(null), storage.client(null)].join(" ");
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Config",
            beans: [
                "urls"
            ]
        };
    }
}
async function main() {
    // As a minifier would leave them.
    for (const type of [Mail, Storage, Config])
        Object.defineProperty(type, "name", { value: "e" });
    console.log((await createContainer([Mail, Storage, Config], {}, {
        format: 3,
        size: 8,
        checked: true,
        roots: [["Config", "Config"], ["Config", "Config~"], ["Config", "Config~~"]],
        beans: {
            "Config.client": { parameters: ["Config.settings"] },
            "Config~.client": { parameters: ["Config~.settings"] },
            "Config~~.urls": { parameters: ["Config.settings", "Config~.settings", "new Config", "new Config~"] }
        }
    }).start()).get("urls"));
    console.log((await createContainer([Config, Storage, Mail], {}, {
        format: 3,
        size: 8,
        checked: true,
        roots: [["Config", "Config"], ["Config", "Config~"], ["Config", "Config~~"]],
        beans: {
            "Config.urls": { parameters: ["Config~~.settings", "Config~.settings", "new Config~~", "new Config~"] },
            "Config~.client": { parameters: ["Config~.settings"] },
            "Config~~.client": { parameters: ["Config~~.settings"] }
        }
    }).start()).get("urls"));
    console.log("after a skipped namesake:", (await createContainer([Skipped, Mail], {}, {
        format: 3,
        size: 7,
        checkedProfiles: [],
        roots: [["Skipped", "Skipped"], ["Config", "Config~"]],
        beans: {
            "Config.client": { parameters: ["Config.settings"] },
            "Config~.client": { parameters: ["Config~.settings"] }
        }
    }).start()).get(Mail, "client"));
}
main();
