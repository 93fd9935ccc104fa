import { Bean, Components, Configuration, createContainer } from "beanwire";
import * as barrel from "./barrel.js";
import * as errors from "./errors.js";
import * as jobs from "./jobs.js";
import * as mail from "./mail.js";
import * as plugins from "./plugins.js";
import * as quiet from "./quiet.js";
import * as users from "./users.js";
class Doubtful {
    smtp() {
        return new mail.Mailer("smtp.test");
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Doubtful",
            beans: [
                "smtp"
            ],
            components: [errors, mail, users, plugins, jobs],
            componentNames: [{ AccessDenied: "accessDenied", TooMany: "tooMany" }, { Mailer: "mailer" }, { Greeter: "greeter", User: "user" }, { Host: "host", Plugin: "plugin", Spelling: "spelling" }, {}],
            makes: () => ({ smtp: [mail.Mailer] })
        };
    }
}
class Nested {
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Nested",
            beans: [],
            components: [barrel],
            componentNames: [{}]
        };
    }
}
const traced = (value) => value;
class Meant {
    smtp() {
        return new mail.Mailer("smtp.test");
    }
    tracedRepository(repository) {
        return traced(repository);
    }
    transport() {
        return new quiet.Transport();
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Meant",
            beans: [
                "smtp",
                "tracedRepository",
                { method: "transport", override: true }
            ],
            components: [quiet, barrel, barrel.mail, mail.Mailer, users, users.User],
            componentNames: [{ Metrics: "metrics", Options: "options", Repository: "repository", Transport: "transport" }, {}, { Mailer: "mailer" }, "mailer", { Greeter: "greeter", User: "user" }, "user"],
            makes: () => ({ smtp: [mail.Mailer], transport: [quiet.Transport] })
        };
    }
}
// The results stay as they were.
const doubtful = createContainer(Doubtful, {}, {
    format: 3,
    size: 10,
    checked: true,
    beans: {
        "component mailer": { parameters: [{ name: "host", among: [], optional: true }] },
        "component greeter": { parameters: ["component user"] },
        "component host": { parameters: [{ name: "plugins", among: [["component plugin", "component spelling"]], all: "array" }] }
    },
    lookups: {
        "&&users.Greeter#101b8a0320": "component greeter",
        "&&plugins.Host#101b8a0320": "component host"
    }
});
console.log(doubtful.has("accessDenied"), doubtful.has("mailer"), doubtful.has("cleanup"));
console.log(doubtful.get(users.Greeter, undefined, "&&users.Greeter#101b8a0320").current?.isAdmin(), doubtful.get(plugins.Host, undefined, "&&plugins.Host#101b8a0320").plugins.length);
console.log(createContainer(Nested, {}, { format: 3, size: 1, checked: true, beans: {} }).has("mailer"), createContainer(Meant, {}, {
    format: 3,
    size: 11,
    checked: true,
    beans: {
        "Meant.tracedRepository": { parameters: ["component repository"] },
        "component repository": { parameters: ["component metrics", "component options"] },
        "component mailer": { parameters: [{ name: "host", among: [], optional: true }] },
        "component greeter": { parameters: ["component user"] }
    }
}).has("mailer"));
