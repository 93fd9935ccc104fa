import { expect } from "chai";
import fc from "fast-check";
import { reachable } from "../../../transformer/collections.js";
import type { Rule } from "../../../transformer/diagnostics.js";
import { compile } from "../../support/compile.js";
import { printDiagnostics } from "../../support/fixtures.js";
import { IMPORTS } from "../../support/marks.js";
import { type Bean, printProgram, type Program, settlesLate, validProgram } from "../../support/valid-program.js";

/** Chooses one of the beans that pass a test. */
type Pick = (test?: (bean: Bean) => unknown) => Bean;
type Plant = (program: Program, pick: Pick) => unknown;

const isPlain = (bean: Bean) => bean.scope === "singleton" && !bean.async;
const typeOf = ({ id, async }: Bean) => (async ? `Promise<T${id}>` : `T${id}`);
const callOf = ({ id, parameters }: Bean) => `b${id}(${parameters.map(() => "null!").join(", ")})`;
const addMember = ({ members }: Program, beside: Bean, text: string) => members[beside.configuration].push(text);

const MISTAKES: Partial<Record<Rule, Plant>> = {
  "bean-outside-configuration": ({ statements }) => statements.push("class Stray { @Bean stray() { return 1; } }"),
  "invalid-bean": (program, pick) => addMember(program, pick(), "@Bean planted() {}"),
  "invalid-option": (_, pick) => pick().decorators.push(`@Profile("a &")`),
  "not-a-configuration": ({ statements }, pick) =>
    statements.push(`createContainer([C0, T${pick().id}], { scopes: { request } });`),
  "early-call": (program, pick) => addMember(program, pick(), `planted = this.${callOf(pick())};`),
  "duplicate-bean": (program, pick) => program.members[0].push(`@Bean("b${pick().id}") planted() { return 1; }`),
  "incompatible-override": (program, pick) =>
    program.members[0].push(`@Bean({ name: "b${pick().id}", override: true }) planted() { return 1; }`),
  "missing-bean": (program, pick) => {
    const bean = pick();
    if (bean.id % 2) bean.decorators.push(`@DependsOn("nobody")`);
    else addMember(program, bean, `@Bean planted(found: Provider<${typeOf(bean)}>, lost: Date) { return 1; }`);
  },
  "ambiguous-bean": (program, pick) => {
    program.statements.push("interface Twin { twin: true }");
    program.members[1].push(
      "@Bean one(): Twin { return null!; }",
      `@Bean planted(twin: Twin, b: Provider<${typeOf(pick())}>) { return 1; }`,
    );
    addMember(program, pick(), "@Bean two(): Twin { return null!; }");
  },
  cycle: (_, pick) => {
    const head = pick((bean) => !bean.holdsRequest && !settlesLate(bean));
    const under = reachable([head], ({ needs }) => needs);
    pick((bean) => under.has(bean)).decorators.push(`@DependsOn("b${head.id}")`);
  },
  "captive-dependency": (program, pick) => {
    const held = program.beans.some((bean) => bean.holdsRequest) && pick((bean) => bean.holdsRequest);
    const type = held ? `T${held.id}` : "Date";
    addMember(
      program,
      pick(),
      `@Bean @Scope("request") date() { return new Date(); } @Bean async planted(held: ${type}) { return 1; }`,
    );
  },
  "unknown-scope": (program, pick) => {
    addMember(program, pick(), `@Bean @Scope("session") planted() { return 1; }`);
    pick().decorators.push(`@DependsOn("planted")`);
  },
  "needs-async": (program, pick) => {
    addMember(program, pick(), "@Bean @Lazy async planted() { return 1; }");
    pick(isPlain).parameters.push("planted?: number");
  },
  "static-call": (program, pick) => {
    program.members[2].push("@Bean static planted() { return 1; }");
    pick().expressions.push("C2.planted()");
  },
  "super-call": ({ statements }, pick) =>
    statements.push(
      `@Configuration class Sub extends C${pick().configuration} { planted() { return super.${callOf(pick())}; } }`,
    ),
  "singleton-arguments": (program, pick) => {
    addMember(program, pick(), "@Bean planted(size = 1) { return size; }");
    pick().expressions.push("this.planted(2)");
  },
  "unmanaged-configuration": ({ statements }, pick) => statements.push(`new C${pick().configuration}();`),
  "instance-post-processor": (program, pick) =>
    addMember(program, pick(), "@Bean planted(): BeanFactoryPostProcessor { return null!; }"),
  "unclosed-bean": (program, pick) => addMember(program, pick(), "@Bean planted() { return { end() {} }; }"),
  "shared-destroyer": (program, pick) => {
    program.statements.push("interface Db { view(): Db; close(): void }");
    addMember(program, pick(), "@Bean db(): Db { return null!; }");
    program.members[0].push(`@Bean @Scope("request") planted(db: Db) { return db.view(); }`);
  },
  "unused-entry": ({ statements }, pick) =>
    statements.push(`createContainer(C0, { scopes: { request }, beans: { bb${pick().id}: 1 } });`),
  "missing-under-profile": (program, pick) => {
    addMember(program, pick(), `@Bean @Profile("prod") planted(lost: Date) { return 1; }`);
    program.statements.push("(profiles: string[]) => createContainer(C0, { scopes: { request }, profiles });");
  },
};

async function expectRules(program: Program, rules: string[]) {
  const source = printProgram(program);
  const { diagnostics, typeErrors } = await compile(IMPORTS + source, { emit: false });
  expect(typeErrors, source).to.deep.equal([]);
  expect(
    diagnostics.map(({ rule }) => rule),
    `${source}\n${printDiagnostics(diagnostics)}`,
  ).to.deep.equal(rules);
}

describe("one mistake in a random valid graph gets exactly its rule, and the valid graph gets none", () => {
  Object.entries(MISTAKES).forEach(([rule, plant], seed) => {
    it(rule, () =>
      fc.assert(
        fc.asyncProperty(validProgram, fc.nat(999), async (program, choice) => {
          await expectRules(program, []);
          plant(program, (test = () => true) => {
            const fitting = program.beans.filter(test);
            return fitting[choice % fitting.length];
          });
          await expectRules(program, [rule]);
        }),
        { seed, numRuns: Number(process.env.PROPERTY_RUNS ?? 3), unbiased: true, endOnFailure: true },
      ),
    );
  });
});
