import { Bean, Configuration, createContainer } from "beanwire";
import { AppConfig, Server } from "./config.js";
import { Reports } from "./domain/reports.js";
const app = createContainer(AppConfig, {}, {
    format: 3,
    size: 12,
    checked: true,
    uses: [
        ["AppConfig", { scanned: [["AppConfig.Billing", "billing"], ["AppConfig.Repository ./domain/billing/billing.ts", "repository"], ["AppConfig.Reports", "reports"], ["AppConfig.Repository ./domain/shipping/shipping.ts", "repository", "component repository~"], ["AppConfig.Shipping", "shipping"], ["AppConfig.Signup", "signup"], ["AppConfig.SmtpMailer", "smtpMailer"], ["AppConfig.Help", "help"], ["AppConfig.Quit", "quit"]] }]
    ],
    beans: {
        "component server": { parameters: ["component signup", { name: "handlers", among: [["component help", "component quit"]], all: "array" }, "component billing", "component shipping"] },
        "component billing": { parameters: ["component repository"] },
        "component repository": { names: ["AppConfig.Repository ./domain/billing/billing.ts"] },
        "component reports": { parameters: ["AppConfig.main"] },
        "component repository~": { names: ["AppConfig.Repository ./domain/shipping/shipping.ts"] },
        "component shipping": { parameters: ["component repository~"] },
        "component signup": { parameters: ["AppConfig.main", "component smtpMailer", { name: "seed", among: [], all: "array" }, { name: "current", among: [], optional: true }] }
    },
    lookups: {
        "&&Server#101b8a0320": "component server",
        "&&Reports#101b8a0320": "component reports"
    }
});
const { signup, handlers, billing, shipping } = app.get(Server, undefined, "&&Server#101b8a0320");
console.log(signup.run(), signup.seed, signup.current);
console.log(handlers.map(({ word }) => word));
console.log(billing.repository.kind, shipping.repository.kind);
console.log(["user", "unneeded", "database", "smtpMailer"].map((name) => app.has(name)).join(" "));
console.log(app.get(Reports, undefined, "&&Reports#101b8a0320").database === signup.database);
const doubled = createContainer(AppConfig, { beans: { smtpMailer: { send: () => "doubled" } } }, {
    format: 3,
    size: 11,
    checked: true,
    uses: [
        ["AppConfig", { scanned: [["AppConfig.Billing", "billing"], ["AppConfig.Repository ./domain/billing/billing.ts", "repository"], ["AppConfig.Repository ./domain/shipping/shipping.ts", "repository", "component repository~"], ["AppConfig.Shipping", "shipping"], ["AppConfig.Signup", "signup"], ["AppConfig.SmtpMailer", "smtpMailer"], ["AppConfig.Help", "help"], ["AppConfig.Quit", "quit"]] }]
    ],
    beans: {
        "component server": { parameters: ["component signup", { name: "handlers", among: [["component help", "component quit"]], all: "array" }, "component billing", "component shipping"] },
        "component billing": { parameters: ["component repository"] },
        "component repository": { names: ["AppConfig.Repository ./domain/billing/billing.ts"] },
        "component repository~": { names: ["AppConfig.Repository ./domain/shipping/shipping.ts"] },
        "component shipping": { parameters: ["component repository~"] },
        "component signup": { parameters: ["AppConfig.main", "given smtpMailer", { name: "seed", among: [], all: "array" }, { name: "current", among: [], optional: true }] }
    },
    lookups: {
        "&&Server#101b8a0320": "component server"
    }
});
console.log(doubled.get(Server, undefined, "&&Server#101b8a0320").signup.run());
class Overrides {
    mailer() {
        return { send: () => "declared" };
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "Overrides",
            beans: [
                "mailer"
            ]
        };
    }
}
console.log(createContainer([AppConfig, Overrides], {}, {
    format: 3,
    size: 12,
    checked: true,
    uses: [
        ["AppConfig", { scanned: [["AppConfig.Billing", "billing"], ["AppConfig.Repository ./domain/billing/billing.ts", "repository"], ["AppConfig.Repository ./domain/shipping/shipping.ts", "repository", "component repository~"], ["AppConfig.Shipping", "shipping"], ["AppConfig.Signup", "signup"], ["AppConfig.Help", "help"], ["AppConfig.Quit", "quit"]] }]
    ],
    beans: {
        "component server": { parameters: ["component signup", { name: "handlers", among: [["component help", "component quit"]], all: "array" }, "component billing", "component shipping"] },
        "component billing": { parameters: ["component repository"] },
        "component repository": { names: ["AppConfig.Repository ./domain/billing/billing.ts"] },
        "component repository~": { names: ["AppConfig.Repository ./domain/shipping/shipping.ts"] },
        "component shipping": { parameters: ["component repository~"] },
        "component signup": { parameters: ["AppConfig.main", "Overrides.mailer", { name: "seed", among: [], all: "array" }, { name: "current", among: [], optional: true }] }
    },
    lookups: {
        "&&Server#101b8a0320": "component server"
    }
}).get(Server, undefined, "&&Server#101b8a0320").signup.run());
