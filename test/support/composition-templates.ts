/** The part of random-edits.ts's project that composes configurations. It is also a project by itself. */
export const COMPOSITION: Record<string, string> = {
  "src/composed/types.ts": `import type { InjectionPoint } from "beanwire";
    export interface Mailer { send(): void }
    export interface Smtp ⟨extends Mailer‖⟩ { send(): void }
    export interface DbSettings { url: string }
    export interface Limits { retries: number; ⟨currency: string‖currency?: string‖money: string‖currency: Date⟩ }
    export class Link { constructor(readonly url: string) {} }
    export class Log { constructor(readonly name?: string) {} }
    export type Asker = ⟨InjectionPoint‖DbSettings⟩;
    export type Topic = "paid" ⟨‖| "sent"‖| "lost"⟩;
    export interface Listener<Name> { topic: Name }
    export interface Needs { link: Link; log: Log; ⟨‖date?: Date‖date: Date⟩ }`,
  "src/composed/names.ts": `export const PREFIX = "⟨replica‖standby‖main⟩";
    export const EXPORTED = "⟨receipts‖client‖absent⟩";
    export const IS_DEFAULT = ⟨true‖false⟩;`,
  "src/composed/migrator.ts": `import type { Link, Log, Needs } from "./types.js";
    export class ⟨Migrator‖Upgrader⟩ {
      constructor(⟨{ link, log }: Needs‖{ link, log, date }: Needs‖needs: Needs‖needs: { link: Link; audit: Log }‖link: Link, log: Log⟩) {}
    }`,
  "src/composed/logging.ts": `import { Bean, Configuration, Scope } from "beanwire";
    import { type Asker, Log } from "./types.js";
    @Configuration export class Logging {
      @Bean ⟨@Scope("prototype")‖⟩ log(⟨at: Asker‖⟩): Log { return new Log(⟨‖"root"⟩); }
    }`,
  "src/composed/database.ts": `import { Bean, Components, Configuration, Exports, Import, Primary } from "beanwire";
    import { Logging } from "./logging.js";
    import * as migrators from "./migrator.js";
    import { type DbSettings, Link } from "./types.js";
    @Configuration @Import(Logging) @Components(migrators) ⟨‖@Exports(Link)‖@Exports("status")⟩
    export class Database {
      @Bean ⟨‖@Primary⟩ link(⟨settings‖options⟩: DbSettings): Link { return new Link("⟨a‖b⟩"); }
      @Bean status(): boolean { return ⟨!this.link(null!)‖true⟩; }
      ⟨‖@Bean({ decorates: true }) traced(inner: Link): Link { return inner; }⟩
    }`,
  "src/composed/copies.ts": `import { Configuration, Import, prefixed } from "beanwire";
    import { Database } from "./database.js";
    import { PREFIX } from "./names.js";
    export const Replica = ⟨prefixed(PREFIX, Database)‖Database⟩;
    export const Main = prefixed("⟨main‖first⟩", Database);
    @Configuration @Import(prefixed("⟨audit‖trail⟩", Database)) export class Audit {}`,
  "src/composed/mail.ts": `import { Bean, Configuration, Exports, Order } from "beanwire";
    import { EXPORTED, IS_DEFAULT } from "./names.js";
    import type { Limits, Mailer } from "./types.js";
    @Configuration ⟨@Exports("mailer", "currency", EXPORTED)‖@Exports("receipts")‖⟩
    export class Mail {
      @Bean({ ⟨default: IS_DEFAULT‖⟩ }) mailer(): Mailer { return { send() {} }; }
      @Bean({ ⟨spread: true‖⟩ }) limits(): Limits { return null!; }
      @Bean client() { return 1n; }
      @Bean receipts(client: bigint, retries: number): unknown { return ⟨this.mailer()‖0⟩; }
      @Bean({ ⟨decorates: true‖⟩ }) ⟨‖@Order(2)⟩ signed(inner: Mailer): Mailer { return inner; }
    }`,
  "src/composed/options.ts": `export const readOptions = () => ({ auditSettings: { url: "" } as import("./types.js").DbSettings, ⟨region: "eu"‖region: 1‖zone: "eu"⟩ });`,
  "src/composed/shop.ts": `import { Bean, Configuration, Import, Order, prefixed, Profile } from "beanwire";
    import { Audit, Main, Replica } from "./copies.js";
    import { Logging } from "./logging.js";
    import { Mail } from "./mail.js";
    import { readOptions } from "./options.js";
    import type { DbSettings, Link, Listener, Log, Mailer, Smtp, Topic } from "./types.js";
    @Configuration @Import(⟨Logging, ‖⟩Main, Replica, Mail, ⟨Audit‖prefixed("eu", Audit)‖prefixed("us", Audit)⟩)
    export class Shop {
      @Bean mainSettings(): DbSettings { return { url: "main" }; }
      @Bean ⟨replicaSettings‖standbySettings⟩(): DbSettings { return { url: "replica" }; }
      @Bean({ spread: true }) ⟨‖async⟩ options() { return readOptions(); }
      @Bean ⟨‖@Profile("prod")⟩ smtp(⟨‖fallback: Mailer⟩): Smtp { return { send() {} }; }
      @Bean({ decorates: true }) ⟨‖@Order(1)‖@Profile("prod")⟩ retrying(inner: ⟨Mailer‖Smtp‖Link⟩): Mailer { return null!; }
      @Bean paid(): Listener<"paid"> { return { topic: "paid" }; }
      @Bean sent(): Listener<"sent"> { return { topic: "sent" }; }
      @Bean router(listeners: { [Name in Topic]: Listener<Name> }): unknown { return listeners; }
      @Bean ⟨reports‖summary⟩(replicaLink: Link, all: Link[], ⟨log‖journal⟩: Log, region: string, currency: string⟨‖, client: bigint⟩): unknown { return 0; }
    }`,
  "src/composed/slices.ts": `import { Link } from "./types.js";
    export const SLICE = [⟨"router"‖"receipts"‖"mainLink"‖Link⟩] as const;`,
  "src/composed/main.ts": `import { createContainer } from "beanwire";
    import { Shop } from "./shop.js";
    import { SLICE } from "./slices.js";
    export const whole = () => createContainer(Shop⟨‖, { beans: { "Mail.client": 2n } }‖, { beans: { currency: "CHF" } }⟩);
    export const slice = () => createContainer(Shop, { only: ⟨SLICE‖["reports"]‖["mailer", "absent"]⟩ })⟨‖.get("paid")⟩;`,
};
