import { Store } from "./app.js";
export const describe = (app) => `${app.get("&&Mailer#3ca690fcbb").via} ${app.get(Store, undefined, "&&Store#3ca690fcbb").kind}`;
export const find = (app, type) => app.get(type);
