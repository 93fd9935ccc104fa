import { Bean, Configuration, createContainer, Primary, Scope } from "beanwire";
import { AsyncScope } from "beanwire/node";
import { type Connection, createConnection, type InferSchemaType, type Model, type Mongoose, Schema } from "mongoose";
import mongoose from "mongoose";
import { mockMongoDb } from "../mocks/mongodb.js";
import type { Trial } from "../trial.js";

const catSchema = new Schema({ name: String }, { autoCreate: false, autoIndex: false });
const dogSchema = new Schema({ name: String }, { autoCreate: false, autoIndex: false });
type Cat = InferSchemaType<typeof catSchema>;
type Dog = InferSchemaType<typeof dogSchema>;

const { url, commands, openConnections } = await mockMongoDb();
const request = new AsyncScope<string>();

@Configuration
class AppConfig {
  @Bean /* mongoose */ @Primary connection() {
    return createConnection(url).asPromise();
  }
  @Bean /* mongoose, its default connection */ odm() {
    return mongoose.connect(url);
  }
  @Bean /* mongoose, for a request */ @Scope("request") tenantDb(shared: Connection) {
    return shared.useDb(request.value);
  }
  @Bean cats(instance: Mongoose) {
    return instance.model<Cat>("Cat", catSchema);
  }
  @Bean @Scope("request", { proxy: true }) dogs() {
    return this.tenantDb(null!).model<Dog>("Dog", dogSchema);
  }
  @Bean findCats(model: Model<Cat>) {
    return () => model.find().exec();
  }
  @Bean findDogs(model: Model<Dog>) {
    return () => model.find({ name: new model({ name: "Rex" }).name }).exec();
  }
}

const app = await createContainer(AppConfig, { scopes: { request } }).start();
await app.get(AppConfig, "findCats")();
await request.run("one", app.get(AppConfig, "findDogs"));
const { readyState } = await app.get(AppConfig, "connection");
export const trial: Trial = { app, seen: [commands, mongoose.STATES[readyState]], openConnections };
