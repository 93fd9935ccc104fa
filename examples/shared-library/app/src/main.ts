import { createContainer } from "beanwire";
import { Health } from "service-kit";
import { AppConfig } from "./app-config.js";
import { Orders } from "./orders.js";

const app = await createContainer(AppConfig).start();

const orders = app.get(Orders);
orders.place("customer@example.com");
orders.list();
console.log(app.get(Health).report());

await app.close();
