import { Bean, Configuration, createContainer, Import, Order } from "beanwire";
import { MailConfig } from "mail";
class AppConfig {
    transport() { return { name: "outbox" }; }
    signer() { return { name: "signer" }; }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            imports: [MailConfig],
            beans: [
                { method: "transport", override: true },
                "signer"
            ]
        };
    }
}
async function main() {
    const app = await createContainer(AppConfig, { beans: { sender: "test" } }, {
        format: 3,
        size: 9,
        checkedProfiles: [],
        uses: [
            ["MailConfig", { libraries: [["MailConfig", "mail", [["constructor"], ["transport", "gives Transport"], ["sender", "gives string"], ["retry", "gives Plugin @Order(2)"], ["trace", "gives Plugin"], ["mailer", "gives string", "plugins: Plugin[]"]]]] }]
        ],
        beans: {
            "MailConfig.mailer": { parameters: [{ name: "plugins", among: [["AppConfig.signer"], ["MailConfig.retry"], ["MailConfig.trace"]], all: "array" }] }
        }
    }).start();
    console.log(app.get("mailer"));
    const plain = await createContainer(MailConfig, { profiles: ["debug"] }, {
        format: 3,
        size: 6,
        checkedProfiles: ["debug"],
        uses: [
            ["MailConfig", { libraries: [["MailConfig", "mail", [["constructor"], ["transport", "gives Transport"], ["sender", "gives string"], ["retry", "gives Plugin @Order(2)"], ["trace", "gives Plugin"], ["mailer", "gives string", "plugins: Plugin[]"]]]] }]
        ],
        beans: {
            "MailConfig.mailer": { parameters: [{ name: "plugins", among: [["MailConfig.retry"], ["MailConfig.trace"]], all: "array" }] }
        }
    }).start();
    console.log(plain.get("mailer"));
}
main();
