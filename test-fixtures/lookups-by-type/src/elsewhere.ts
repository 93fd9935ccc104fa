import type { Container } from "beanwire";
import { type Mailer, Store } from "./app.js";

export const describe = (app: Pick<Container, "get">) => `${app.get<Mailer>().via} ${app.get(Store).kind}`;
export const find = <T extends object>(app: Container, type: new (...args: never[]) => T) => app.get(type);
