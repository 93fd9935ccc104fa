// A service of 293 beans in 15 configurations, for the tests of the graph's page.

const FEATURES = ["Orders", "Users", "Billing", "Catalog", "Shipping", "Reviews", "Search", "Support"];
/** Each feature needs the services of these. */
const USES = {
  Orders: ["Billing", "Catalog"],
  Billing: ["Users"],
  Shipping: ["Orders"],
  Reviews: ["Catalog", "Users"],
  Search: ["Catalog"],
  Support: ["Orders"],
};
const SLICES = 8;

const range = (length) => Array.from({ length }, (_, index) => index);
const lowerFirst = (name) => name[0].toLowerCase() + name.slice(1);

/** One configuration that scans 90 classes in three folders, each of which needs the next. */
export function scannedShop() {
  const layers = ["web", "domain", "storage"];
  const fileOf = (layer, next) =>
    range(30)
      .map(
        (index) =>
          `export class ${layer}${index} ${layer === "web" ? "implements Route" : ""} { is${layer}${index} = 1; readonly path = ""; constructor(${next ? `next: next.${next}${index}` : ""}) {} }`,
      )
      .concat(
        next ? `import * as next from "../${next}/classes.js";` : [],
        layer === "web" ? "export interface Route { path: string }" : [],
      )
      .join("\n");
  return {
    ...Object.fromEntries(layers.map((layer, index) => [`src/${layer}/classes.ts`, fileOf(layer, layers[index + 1])])),
    "src/main.ts": `import { Bean, Configuration, createContainer, Scan } from "beanwire";
import type { Route } from "./web/classes.js";
@Configuration @Scan("./web", "./domain", "./storage") class App { @Bean server(routes: Route[]) { return 1; } }
createContainer(App);`,
  };
}

export interface Variation {
  /** Adds a bean, and so a line, before all the others. */
  hasNewBean?: boolean;
  hasErrors?: boolean;
}

export function largeShop({ hasNewBean, hasErrors }: Variation = {}) {
  const classes = [];
  /** Each bean has a class of its own, and each of `needs` is a class or a whole parameter. */
  function bean(name, needs = [], { decorators = "", heritage = "" } = {}) {
    classes.push(`class ${name} ${heritage} { readonly is${name} = true; }`);
    const parameters = needs.map((each) => (each.includes(":") ? each : `${lowerFirst(each)}: ${each}`));
    return `  @Bean ${decorators} ${lowerFirst(name)}(${parameters.join(", ")}) { return new ${name}(); }`;
  }
  const configuration = (name, beans, decorators = "") =>
    `@Configuration ${decorators} class ${name}Config {\n${beans.join("\n")}\n}`;

  let controllers = 0;
  const slice = (feature, index) => [
    bean(`${feature}Mapper${index}`),
    bean(`${feature}Repository${index}`, ["UnitOfWork", `${feature}Mapper${index}`, "Logger"]),
    bean(`${feature}Service${index}`, [
      `${feature}Repository${index}`,
      "Logger",
      ...(index < 6 ? ["EventBus"] : []),
      ...(USES[feature] ?? []).map((other) => `${other}Service${index}`),
    ]),
    index < 4 + Number(controllers++ < 2 * SLICES)
      ? bean(`${feature}Controller${index}`, [`${feature}Service${index}`, "Logger"], {
          heritage: "extends Controller",
        })
      : bean(`${feature}Job${index}`, [`${feature}Service${index}`, "Clock"]),
  ];
  const metrics = range(16).map((index) => bean(`Gauge${index}`, ["Metrics"]));
  const configurations = [
    configuration("Core", [
      ...(hasNewBean ? [bean("Newcomer")] : []),
      ...["Settings", "Clock", "Serializer"].map((name) => bean(name)),
      bean("Logger", ["Settings"]),
      bean("Metrics", ["Clock"]),
      ...metrics,
    ]),
    configuration("Data", [
      bean("Database", ["Settings", "Logger"]),
      bean("Pool", ["Database"]),
      bean("Transactions", ["Pool"]),
      bean("UnitOfWork", ["Transactions"]),
      bean("Outbox", ["Transactions"]),
      bean("EventBus", ["Outbox", "Serializer", "Clock", "Metrics", "Settings", "Logger"]),
      ...(hasErrors
        ? [
            bean("Egg", ["Chick"]),
            bean("Chick", ["Hen"]),
            bean("Hen", ["Egg"]),
            bean("Backup", ["Pool", "since: Date"]),
          ]
        : []),
    ]),
    ...FEATURES.map((feature) =>
      configuration(
        feature,
        range(SLICES).flatMap((index) => slice(feature, index)),
      ),
    ),
    configuration("Cdn", [bean("Cdn", ["Settings"])]),
    configuration(
      "Prod",
      [bean("Smtp", ["Settings"]), bean("Pager", [], { decorators: "@Conditional(isOnCall)" })],
      `@Profile("prod") @Import(CdnConfig) @Components(Alerts)`,
    ),
    configuration("Staging", [bean("Seeder", ["Pool"])], `@Profile("staging") @Components(Alerts)`),
    configuration("Dev", [bean("Profiler")], `@Profile("dev")`),
    configuration(
      "Web",
      [
        bean("Router", ["Logger"]),
        bean("Diagnostics", ["Profiler"]),
        bean("Tls", ["Settings"]),
        bean("Server", ["controllers: Controller[]", "Router", "Tls", "Settings"]),
      ],
      `@Import(${["Core", "Data", ...FEATURES, "Prod", "Staging", "Dev"].map((name) => `${name}Config`).join(", ")})`,
    ),
  ];
  return {
    "src/shop.ts": `import { Bean, Components, Conditional, Configuration, createContainer, Import, Profile } from "beanwire";
abstract class Controller { readonly routes = []; }
class Alerts { raise() {} }
const isOnCall = () => true;
${classes.join("\n")}
${configurations.join("\n")}
declare const profiles: string[];
createContainer(WebConfig, { profiles });
`,
    ...(hasErrors && {
      "src/forgotten.ts": `import { Bean } from "beanwire";\nexport class MailConfig { @Bean sender() { return 1; } }\n`,
    }),
  };
}
