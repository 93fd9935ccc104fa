export { Database, DatabaseKit, type DatabaseSettings } from "./database.js";
export { Health, type HealthCheck, HealthKit } from "./health.js";
export { type Mailer, MailKit, type MailTransport } from "./mail.js";
