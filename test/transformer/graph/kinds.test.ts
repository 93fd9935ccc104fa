// Scanned classes, spread properties, object parameters, defaults, decorators, hidden beans, copies and `only`.
import path from "node:path";
import { expect } from "chai";
import { groupsOf, traitsOf } from "../../../transformer/graph/drawing.js";
import { readPicture } from "../../../transformer/graph/read-picture.js";
import { COMPOSED } from "../../support/composed-app.js";
import { makeGraphProject } from "../../support/graph-sources.js";

const read = (directory, profiles?) => readPicture(path.join(directory, "tsconfig.json"), profiles);

describe("the kinds of bean in the graph", () => {
  let directory, reading, app, slice;
  const bean = (name, container = app) => container.beans.find((each) => each.name === name);
  const edgesOf = (name, container = app) => container.edges.filter(({ from }) => from === bean(name, container).id);
  const needs = (name, container = app) =>
    edgesOf(name, container).map(({ kind, parameter, to, certain }) =>
      [parameter ?? kind, container.beans.find(({ id }) => id === to).name, !certain && "maybe"]
        .filter(Boolean)
        .join(" "),
    );
  const reasons = (name) => edgesOf(name).map(({ reason }) => reason);

  before(() => {
    directory = makeGraphProject(COMPOSED, "7.1");
    reading = read(directory);
    [app, slice] = reading.picture.containers;
  });

  it("are healthy, and the same on TypeScript 6", () => {
    expect([reading.report, app.errors, app.beans.flatMap(({ unfilled }) => unfilled)]).to.deep.equal(["", [], []]);
    expect(read(makeGraphProject(COMPOSED)).picture).to.deep.equal(reading.picture);
  });

  it("each have their trait", () => {
    const traits = {
      orderStore: ["scanned"],
      settings: ["spread"],
      port: ["property"],
      systemClock: ["default", "replaced"],
      retrying: ["decorator"],
      transport: ["not exported"],
      smtp: [],
    };
    for (const [name, expected] of Object.entries(traits)) expect(traitsOf(bean(name)), name).to.deep.equal(expected);
  });

  it("include the scanned classes that are needed, at their own lines", () => {
    expect(bean("orderService")).to.include({ component: "OrderService", place: "src/domain/orders.ts:2" });
    expect([needs("orderService"), reasons("orderService")]).to.deep.equal([
      ["store orderStore"],
      ["It is the only scanned class of that type."],
    ]);
    expect(bean("unwanted")).to.equal(undefined);
  });

  it("lead from a property to its spread bean, and from each property of an object parameter to its bean", () => {
    expect([needs("port"), bean("port").propertyOf]).to.deep.equal([["property settings"], bean("settings").id]);
    expect(needs("server")).to.deep.equal([
      "port port",
      "time testClock",
      "pools.mainPool mainPool",
      "pools.replicaPool replicaPool",
    ]);
  });

  it("show what a default gives way to", () => {
    expect(needs("testClock")).to.deep.equal(["replaces systemClock"]);
    expect(needs("shop")).to.include("clock testClock");
  });

  it("lead through each decorator that may apply, and only the innermost to the original", () => {
    expect([needs("retrying"), needs("tracing")]).to.deep.equal([["inner smtp"], ["traced retrying"]]);
    const mailers = (container) => needs("shop", container).filter((need) => need.startsWith("mailer"));
    expect(mailers(app)).to.deep.equal(["mailer retrying maybe", "mailer tracing maybe"]);
    expect(reasons("shop")).to.include("It wraps 'smtp', which is chosen because it is the only bean of that type.");
    const [dev, prod] = [["dev"], ["prod"]].map((profiles) => read(directory, profiles).picture.containers[0]);
    expect([mailers(dev), mailers(prod)]).to.deep.equal([["mailer tracing"], ["mailer retrying"]]);
  });

  it("keep each copy in a group of its own, with its own needs", () => {
    expect(groupsOf(app, app.beans).map(({ title }) => title)).to.deep.equal([
      "MailKit",
      "Database as main",
      "Database as replica",
      "App",
    ]);
    expect([needs("mainPool"), needs("replicaPool")]).to.deep.equal([["url mainUrl"], ["url replicaUrl"]]);
  });

  it("mark what the option only leaves out, and give it no needs and no error", () => {
    expect([needs("report", slice), needs("worker", slice), slice.errors]).to.deep.equal([["since since"], [], []]);
    expect(traitsOf(bean("worker", slice))).to.deep.equal(["not needed"]);
    expect(bean("worker", slice)).to.deep.include({ state: "inactive", unfilled: [] });
  });
});
