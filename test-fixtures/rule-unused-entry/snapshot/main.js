import { createContainer } from "beanwire";
import { fake, MailConfig } from "./config.js";
import "./right.js";
const shared = {
    mailService: fake, // warning: unused-entry
};
const apps = [
    createContainer(MailConfig, { beans: { mailr: { send: () => "fake" } } }, {
        format: 3,
        size: 5,
        checked: true,
        beans: {
            "MailConfig.signUp": { parameters: ["MailConfig.mailer", { name: "retries", among: [], optional: true }] }
        }
    }), // warning: unused-entry
    // It is a candidate, but the bean that is named like the parameter wins.
    createContainer(MailConfig, { beans: { mailService: fake } }, {
        format: 3,
        size: 5,
        checked: true,
        beans: {
            "MailConfig.signUp": { parameters: ["MailConfig.mailer", { name: "retries", among: [], optional: true }] }
        }
    }), // warning: unused-entry
    createContainer(MailConfig, {
        beans: {
            senderAddress: "test", // warning: unused-entry
            footer: [""], // warning: unused-entry
            retrys: 3, // warning: unused-entry
            retries: "3", // warning: unused-entry
            unrelated: new Date(), // warning: unused-entry
        },
    }, {
        format: 3,
        size: 5,
        checked: true,
        beans: {
            "MailConfig.signUp": { parameters: ["MailConfig.mailer", { name: "retries", among: [], optional: true }] }
        }
    }),
    createContainer(MailConfig, { beans: shared }, {
        format: 3,
        size: 5,
        checked: true,
        beans: {
            "MailConfig.signUp": { parameters: ["MailConfig.mailer", { name: "retries", among: [], optional: true }] }
        }
    }),
    createContainer(MailConfig, { beans: { ...shared, sender: "test" } }, {
        format: 3,
        size: 5,
        checked: true,
        beans: {
            "MailConfig.signUp": { parameters: ["MailConfig.mailer", { name: "retries", among: [], optional: true }] }
        }
    }),
];
console.log(apps.map((app) => app.get(MailConfig, "signUp")).join(", "));
