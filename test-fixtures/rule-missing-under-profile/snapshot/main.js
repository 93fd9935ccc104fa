import { Bean, Conditional, Configuration, createContainer, DependsOn, Import, Profile, Scope } from "beanwire";
import { startRight } from "./right.js";
class Vault {
    secret = "";
}
class Inbox {
    mails = 0;
}
class Job {
    id = 1;
}
class CloudConfig {
    constructor(vault) { } // warning: missing-under-profile
    bucket(bucketName) { return [bucketName]; } // warning: missing-under-profile
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "CloudConfig",
            profile: active => active("cloud"),
            beans: [
                "bucket"
            ]
        };
    }
}
class AppConfig {
    mailer(vault) { return [vault]; } // warning: missing-under-profile
    debug(vault) { return [vault]; } // warning: missing-under-profile
    reports() { return []; } // warning: missing-under-profile
    migrations() { return []; }
    inbox() { return new Inbox(); }
    digest(inbox) { return [inbox]; } // warning: missing-under-profile
    job(vault) { return new Job(); } // warning: missing-under-profile
    schedule(job) { return [job]; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [CloudConfig],
            beans: [
                { method: "mailer", profile: active => active("prod") },
                { method: "debug", conditions: [() => false] },
                { method: "reports", profile: active => active("prod") },
                "migrations",
                { method: "inbox", profile: active => !active("prod") },
                { method: "digest", profile: active => active("prod") && active("eu") },
                { method: "job", scope: "prototype", profile: active => active("prod") },
                { method: "schedule", profile: active => active("prod") }
            ],
            makes: () => ({ inbox: [Inbox], job: [Job] })
        };
    }
}
async function main() {
    for (const profiles of [["dev"], ["prod"]]) {
        const wrong = await createContainer(AppConfig, { profiles }, {
            format: 3,
            size: 11,
            beans: {
                "new CloudConfig": { parameters: [{ name: "vault", among: [] }] },
                "CloudConfig.bucket": { parameters: [{ name: "bucketName", among: [] }] },
                "AppConfig.mailer": { parameters: [{ name: "vault", among: [] }] },
                "AppConfig.debug": { parameters: [{ name: "vault", among: [] }] },
                "AppConfig.reports": { dependsOn: [{ name: "migration", among: [[]] }] },
                "AppConfig.digest": { parameters: [{ name: "inbox", among: [["AppConfig.inbox"]] }] },
                "AppConfig.job": { parameters: [{ name: "vault", among: [] }] },
                "AppConfig.schedule": { parameters: ["AppConfig.job"] }
            }
        }).start().then(() => "starts", (error) => error.code);
        console.log(profiles[0], wrong, await startRight(profiles).then(() => "starts"));
    }
}
main();
