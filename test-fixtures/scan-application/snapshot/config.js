import { Bean, Components, Configuration, Scan } from "beanwire";
import * as handlers from "./handlers/index.js";
import { Database } from "./infra/database.js";
import * as scanned1 from "./domain/billing/billing.js";
import * as scanned2 from "./domain/reports.js";
import * as scanned3 from "./domain/shipping/shipping.js";
import * as scanned4 from "./domain/users.js";
import * as scanned5 from "./infra/database.js";
import * as scanned6 from "./infra/smtp-mailer.js";
export const settings = { sender: "shop" };
export class Server {
    signup;
    handlers;
    billing;
    shipping;
    constructor(signup, handlers, billing, shipping) {
        this.signup = signup;
        this.handlers = handlers;
        this.billing = billing;
        this.shipping = shipping;
    }
}
export class AppConfig {
    main() {
        return new Database("db://main");
    }
    get "@beans"() { return this; }
    static "@beanwire"() {
        return {
            format: 3,
            name: "AppConfig",
            beans: [
                "main"
            ],
            components: [Server],
            componentNames: ["server"],
            scanned: {
                get "AppConfig.Billing"() { return scanned1.Billing; },
                get "AppConfig.Repository ./domain/billing/billing.ts"() { return scanned1.Repository; },
                get "AppConfig.Reports"() { return scanned2.Reports; },
                get "AppConfig.Repository ./domain/shipping/shipping.ts"() { return scanned3.Repository; },
                get "AppConfig.Shipping"() { return scanned3.Shipping; },
                get "AppConfig.Signup"() { return scanned4.Signup; },
                get "AppConfig.Unneeded"() { return scanned4.Unneeded; },
                get "AppConfig.User"() { return scanned4.User; },
                get "AppConfig.Database"() { return scanned5.Database; },
                get "AppConfig.SmtpMailer"() { return scanned6.default; },
                get "AppConfig.Help"() { return handlers.Help; },
                get "AppConfig.Quit"() { return handlers.Quit; }
            },
            makes: () => ({ main: [Database] }),
            signatures: () => [["constructor"], ["main", "gives Database"], ["component server", "signup: Signup", "handlers: Handler[]", "billing: Billing", "shipping: Shipping"], ["class AppConfig.Billing", "repository: Repository"], ["class AppConfig.Repository ./domain/billing/billing.ts"], ["class AppConfig.Reports", "database: Database"], ["class AppConfig.Repository ./domain/shipping/shipping.ts"], ["class AppConfig.Shipping", "repository: Repository"], ["class AppConfig.Signup", "database: Database", "mailer: Mailer", "seed: User[]", "?current: User"], ["class AppConfig.Unneeded", "absent: Date"], ["class AppConfig.User"], ["class AppConfig.Database", "?url: string"], ["class AppConfig.SmtpMailer"], ["class AppConfig.Help"], ["class AppConfig.Quit"]]
        };
    }
}
