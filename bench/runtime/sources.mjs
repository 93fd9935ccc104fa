// Writes one module for each contestant and kind of work. Ours goes through the real transformer.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { linkCheckout } from "../../scripts/link-checkout.mjs";
import { TSPC } from "../tools.mjs";
import { CONTESTANTS } from "./contestants.mjs";
import { GRAPHS, WARM_UP_GRAPHS } from "./graphs.mjs";

/** Each kind of work: its graph, and the statement that is timed. A contestant may have no way to do one. */
const WORK = {
  call: [GRAPHS.singleton, ({ call }) => call && `result = ${call};`],
  get: [GRAPHS.singleton, ({ get }, { root }) => `result = ${get(root)};`],
  type: [GRAPHS.singleton, ({ getByType }, { root }) => getByType && `result = ${getByType(root)};`],
  tree: [GRAPHS.tree, ({ call, get }, { root }) => `result = ${call ?? get(root)};`],
  cold: [GRAPHS.cold, ({ get }, { root }) => `result = ${get(root)};`],
  request: [GRAPHS.request, ({ request }, graph) => request(graph)],
};

function service({ type, needs }, { isTypeScript }) {
  const parameters = needs.map((each) => (isTypeScript ? `${each.name}: ${each.type}` : each.name));
  const fields = isTypeScript ? parameters.map((parameter) => `declare ${parameter}; `).join("") : "";
  return `class ${type} { ${fields}constructor(${parameters.join(", ")}) { ${needs.map(({ name }) => `this.${name} = ${name}; `).join("")}} }`;
}

/** Code that declares a graph, and a function that wires it and gives a loop over the statement. */
function wiring(contestant, graph, statement) {
  return `${graph.beans.map((bean) => service(bean, contestant)).join("\n")}
${contestant.declare?.(graph) ?? ""}
async function wire${graph.prefix}() {
  ${contestant.create(graph)}
  return ${statement.includes("await") ? "async " : ""}(count, results) => {
    for (let index = 0; index < count; index++) {
      let result;
      { ${statement} }
      results[index & 63] = result;
    }
  };
}`;
}

function warmUpStatement(contestant, graph) {
  const gets = graph.beans.filter(({ lifetime }) => lifetime !== "scoped").map((bean) => `${contestant.get(bean)};`);
  return `${gets.join(" ")} ${contestant.request(graph)}`;
}

/** Gives the jobs: { contestant, work, module, library }. `directory` must be under bench/, where the peers resolve. */
export function writeSources(directory, names) {
  mkdirSync(directory, { recursive: true });
  linkCheckout(directory);
  const write = (name, text) => writeFileSync(path.join(directory, name), text);
  const jobs = names.flatMap((name, index) => {
    const contestant = CONTESTANTS[name];
    const library = `library${index}.js`;
    write(library, contestant.imports);
    return Object.entries(WORK).flatMap(([work, [graph, statementOf]]) => {
      const statement = (contestant.only?.includes(work) ?? true) && statementOf(contestant, graph);
      if (!statement) return [];
      const others = work === "cold" ? [] : WARM_UP_GRAPHS;
      const source = [
        contestant.imports,
        ...others.map((each) => wiring(contestant, each, warmUpStatement(contestant, each))),
        wiring(contestant, graph, statement),
        `export const others = [${others.map(({ prefix }) => `wire${prefix}`)}];`,
        `export const wire = wire${graph.prefix};`,
      ];
      write(`${work}${index}.${contestant.isTypeScript ? "ts" : "js"}`, source.join("\n"));
      return {
        contestant: name,
        work,
        module: path.join(directory, `${work}${index}.js`),
        library: path.join(directory, library),
      };
    });
  });

  const plugins = [{ transform: "beanwire/transformer", transformProgram: true }];
  write("package.json", `{ "type": "module" }`);
  write(
    "tsconfig.json",
    JSON.stringify({ compilerOptions: { target: "ES2022", module: "Node16", strict: false, types: [], plugins } }),
  );
  execFileSync(process.execPath, [TSPC], { cwd: directory, stdio: "inherit" });
  return jobs;
}
