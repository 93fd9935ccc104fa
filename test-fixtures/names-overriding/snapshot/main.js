import { Bean, Configuration, createContainer, Import, Order, Primary, Profile } from "beanwire";
const made = [];
class Mailer {
    name;
    constructor(name) {
        this.name = name;
        made.push(name);
    }
}
class MailConfig {
    backup() { return new Mailer("backup"); }
    mailer() { return new Mailer("real"); }
    last() { return new Mailer("last"); }
    pager() { return "real pager"; }
    seen(one, all) {
        return `call ${this["@beans"].mailer().name}, parameter ${one.name}, all ${all.map(({ name }) => name).join("+")}`;
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "MailConfig",
            beans: [
                "backup",
                { method: "mailer", aliases: ["post"] },
                "last",
                { method: "pager", profile: active => active("prod") },
                "seen"
            ],
            makes: () => ({ backup: [Mailer], mailer: [Mailer], last: [Mailer] })
        };
    }
}
class TestConfig {
    fakeMailer() { return new Mailer("fake"); }
    pager() { return "fake pager"; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "TestConfig",
            imports: [MailConfig],
            beans: [
                { method: "fakeMailer", name: "mailer", override: true },
                { method: "pager", override: true }
            ],
            makes: () => ({ fakeMailer: [Mailer] })
        };
    }
}
class LaterConfig {
    mailer() { return new Mailer("later"); }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "LaterConfig",
            beans: [
                { method: "mailer", override: true }
            ],
            makes: () => ({ mailer: [Mailer] })
        };
    }
}
async function main() {
    const app = await createContainer(TestConfig, {}, {
        format: 3,
        size: 9,
        checkedProfiles: [],
        beans: {
            "MailConfig.seen": { parameters: ["MailConfig.mailer", { name: "all", among: [["MailConfig.mailer", "TestConfig.fakeMailer"], ["MailConfig.backup", "MailConfig.last"]], all: "array" }] }
        }
    }).start();
    console.log("override:", app.get("seen"));
    console.log("takes its place:", made.splice(0).join(" "));
    console.log("keeps its alias:", app.get("post").name, app.get(MailConfig, "mailer").name);
    console.log("over an inactive bean:", app.get("pager"), "/", app.get(MailConfig).pager());
    console.log("listed first:", (await createContainer([LaterConfig, MailConfig], {}, {
        format: 3,
        size: 8,
        checkedProfiles: [],
        beans: {
            "MailConfig.seen": { parameters: ["LaterConfig.mailer", { name: "all", among: [["LaterConfig.mailer", "MailConfig.mailer"], ["MailConfig.backup", "MailConfig.last"]], all: "array" }] }
        }
    }).start()).get("seen"));
    console.log("the later of two:", (await createContainer([TestConfig, LaterConfig], {}, {
        format: 3,
        size: 11,
        checkedProfiles: [],
        beans: {
            "MailConfig.seen": { parameters: ["MailConfig.mailer", { name: "all", among: [["MailConfig.mailer", "TestConfig.fakeMailer", "LaterConfig.mailer"], ["MailConfig.backup", "MailConfig.last"]], all: "array" }] }
        }
    }).start()).get("seen"));
    const beans = { mailer: new Mailer("given"), extra: new Mailer("extra") };
    made.length = 0;
    console.log("beans:", (await createContainer(TestConfig, { beans }, {
        format: 3,
        size: 9,
        checkedProfiles: [],
        beans: {
            "MailConfig.seen": { parameters: ["MailConfig.mailer", { name: "all", among: [["MailConfig.mailer", "TestConfig.fakeMailer", "given mailer"], ["MailConfig.backup", "MailConfig.last", "given extra"]], all: "array" }] }
        }
    }).start()).get("seen"));
    console.log("bodies run:", made.join(" "));
}
main();
