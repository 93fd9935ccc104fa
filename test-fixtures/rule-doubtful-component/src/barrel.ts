export * as mail from "./mail.js";
