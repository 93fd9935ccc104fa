// The questions that the page must answer about a service of 293 beans in 15 configurations.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect } from "chai";
import { launchBrowser } from "../support/browser.js";
import { beanwire } from "../support/cli.js";
import { makeGraphProject } from "../support/graph-sources.js";
import { largeShop, scannedShop } from "../support/large-shop.js";

async function makePage(files, ...flags) {
  const directory = makeGraphProject(files, "7.1");
  const { status, stdout, stderr } = await beanwire(directory, "graph", "--format", "html", ...flags);
  expect(status, stderr).to.equal(0);
  fs.writeFileSync(path.join(directory, "beans.html"), stdout);
  return pathToFileURL(path.join(directory, "beans.html")).href;
}

describe("the page of a large service", () => {
  let browser, page, url, troubles;

  before(async () => {
    url = await makePage(largeShop());
    browser = await launchBrowser();
  });

  after(() => browser?.close());

  beforeEach(async () => {
    troubles = [];
    page = await browser.newPage({ viewport: { width: 1400, height: 800 } });
    page.on("pageerror", (error) => troubles.push(error.message));
    await page.goto(url);
  });

  afterEach(async () => {
    await page.close();
    expect(troubles).to.deep.equal([]);
  });

  const texts = (selector) => page.locator(selector).allTextContents();
  const drawn = () => texts(".card .name");
  const card = (name) => page.locator(".card", { has: page.locator(`title:text-is("${name}")`) });
  const region = (name) => page.getByRole("region", { name, exact: true });
  const heading = (name) => page.getByRole("heading", { name, exact: true }).waitFor();
  const status = (text) => page.locator("#status", { hasText: text }).waitFor();
  const fact = (term) => page.locator(`dt:text-is("${term}") + dd`).textContent();
  async function pick(name) {
    await page.getByLabel("Search beans").fill(name);
    await page.keyboard.press("Enter");
    await heading(name);
  }
  const scale = () =>
    page.evaluate(
      `(({ width, viewBox }) => width.baseVal.value / viewBox.baseVal.width)(document.querySelector("svg"))`,
    );
  async function expectAllInView() {
    const canvas = await page.locator("#canvas").boundingBox();
    for (const each of await page.locator(".card").all()) {
      const { x, y, width, height } = await each.boundingBox();
      expect(x).to.be.within(canvas.x, canvas.x + canvas.width - width);
      expect(y).to.be.within(canvas.y, canvas.y + canvas.height - height);
    }
    expect(14 * (await scale()), "the height of a name").to.be.at.least(12);
  }

  it("opens on an overview by configuration, which opens to beans", async () => {
    await status("293 beans in 15 configurations");
    expect(await drawn())
      .to.have.length(15)
      .and.include.members(["WebConfig", "DataConfig"]);
    // Each of the eight features needs the data and the core, directly and through others.
    expect(await page.locator(".arrow").count()).to.equal(19);
    await expectAllInView();
    await card("OrdersConfig").click();
    await heading("OrdersConfig");
    expect(await drawn())
      .to.have.length(32)
      .and.include("ordersService7");
    await expectAllInView();
    const needs = await region("Needs").getByRole("link").allTextContents();
    expect(needs).to.have.members(["DataConfig", "CoreConfig", "BillingConfig", "CatalogConfig"]);
    await card("ordersService7").click();
    await heading("ordersService7");
    await page.getByRole("link", { name: "Beans", exact: true }).click();
    await status("293 beans in 15 configurations");
  });

  it("gives the overview by folder where one configuration scans the application", async () => {
    await page.goto(await makePage(scannedShop()));
    await status("91 beans in 1 configuration.");
    expect(await drawn()).to.have.members(["App", "src/web/", "src/domain/", "src/storage/"]);
    expect(await page.locator(".arrow").count()).to.equal(3);
    await card("src/domain/").click();
    await heading("src/domain/");
    expect([await fact("Beans of"), (await drawn()).length]).to.deep.equal(["App", 30]);
    await card("domain7").click();
    await heading("domain7");
    expect(await drawn()).to.deep.equal(["web7", "storage7", "domain7"]);
  });

  it("shows the chain from server to database, as a picture and as links, and explain prints the same", async () => {
    const chain =
      "server ordersController0 ordersService0 ordersRepository0 unitOfWork transactions pool database".split(" ");
    const ask = async (name) => {
      await page.getByLabel("Chain to another bean").fill(name);
      await page.keyboard.press("Enter");
    };
    await pick("server");
    await ask("database");
    await status("server needs database in 7 steps.");
    expect([await drawn(), await region("Chain").getByRole("link").allTextContents()]).to.deep.equal([chain, chain]);
    await expectAllInView();
    const { stdout } = await beanwire(path.dirname(fileURLToPath(url)), "explain", "server", "database");
    expect(stdout.match(/(?<=^ {2}(?:→ )?)\w+(?= \()/gm)).to.deep.equal(chain);

    await region("Chain").getByRole("link", { name: "pool" }).click();
    await heading("pool");
    await ask("outbox");
    await status("outbox needs pool in 2 steps.");
    await ask("tls");
    await page.getByText("Neither pool nor tls needs the other.").waitFor();
    await ask("nobody");
    expect(await page.locator("aside input:invalid").count()).to.equal(1);
  });

  it("keeps the needs of a bean with 54 neighbours in view, folds the fan, and marks each cut", async () => {
    await pick("eventBus");
    expect(await page.locator("aside li").count()).to.equal(54);
    const names = await drawn();
    expect(names).to.include.members(["outbox", "serializer", "clock", "metrics", "settings", "logger"]);
    const more = `+${48 - names.filter((name) => name.includes("Service")).length} more`;
    expect(names).to.include(more);
    // Each needer is needed in turn, and so on the other side are outbox, metrics and logger.
    expect(await page.locator(".stub").count()).to.equal(names.length - 8 + 3);
    await expectAllInView();
    await card(more).click();
    await card("supportService5").waitFor();
    expect(await drawn()).to.have.length(55);
  });

  it("does not let a collection of 34 push the other needs out of view", async () => {
    await pick("server");
    const names = await drawn();
    expect(names).to.include.members(["router", "tls", "settings"]);
    expect(names).to.include(`+${34 - names.filter((name) => name.includes("Controller")).length} more`);
    await expectAllInView();
  });

  it("keeps the needs in view in a window that is too narrow for both sides", async () => {
    await page.setViewportSize({ width: 400, height: 900 });
    await pick("eventBus");
    const { x, width } = await card("serializer").boundingBox();
    expect(x + width).to.be.below(400);
  });

  it("hides a hub from pictures and chains, until it is shown again", async () => {
    await page.goto(`${url}#bean=ordersController0&to=settings`);
    await status("in 2 steps");
    expect(await drawn()).to.include("logger");
    await page.getByRole("button", { name: "Hide logger" }).click();
    await status("in 3 steps");
    await pick("router");
    expect(await drawn()).to.deep.equal(["server", "router"]);
    await page.getByRole("link", { name: "logger ×" }).click();
    await card("logger").waitFor();
  });

  it("switches profiles, and gives each bean's full condition", async () => {
    const conditions = {
      cdn: "profile prod",
      alerts: "profile prod, or profile staging",
      pager: "profile prod and condition isOnCall",
    };
    for (const [name, condition] of Object.entries(conditions)) {
      await pick(name);
      expect(await fact("Active with")).to.equal(condition);
    }
    expect(await texts("#profiles option")).to.deep.equal(["any profiles", "no profile", "dev", "prod", "staging"]);
    await page.getByLabel("Search beans").fill("inactive");
    for (const [profile, inactive] of [
      ["prod", ["seeder", "profiler"]],
      ["staging", ["cdn", "smtp", "pager", "profiler"]],
    ]) {
      await page.getByLabel("Profiles").selectOption(profile);
      await page.locator("#count").getByText(`${inactive.length} of 293`).waitFor();
      expect(await texts("#list a:visible span")).to.have.members(inactive);
    }
    await heading("pager");
  });

  it("counts the errors, leads to each, shows the unfilled parameter, and marks a whole cycle", async () => {
    expect(await page.locator("#errors").isVisible()).to.equal(false);
    await page.goto(await makePage(largeShop({ hasErrors: true })));
    expect(await card("DataConfig").textContent()).to.include("2 errors");
    expect(await texts("#list a:has(.error) span")).to.have.members(["egg", "chick", "hen", "backup"]);
    await page.getByRole("link", { name: "3 errors" }).click();
    await heading("3 errors");
    await expectAllInView();
    const rules = (await texts("aside pre")).map((message) => /\/([\w-]+)/.exec(message)[1]);
    expect(rules).to.deep.equal(["bean-outside-configuration", "missing-bean", "cycle"]);
    expect(await texts("article small")).to.include("src/forgotten.ts:2");
    expect(await texts("article a")).to.have.members(["backup", "egg", "chick", "hen"]);
    await page.locator("article").getByRole("link", { name: "backup" }).click();
    await heading("backup");
    expect(await region("Needs").locator("li").first().textContent()).to.equal("Date parameter sinceNo bean fills it.");
    expect(await card("since").textContent()).to.include("no bean of type Date");
  });

  it("shows the error that --profiles brings about, and warns of a misspelt profile", async () => {
    await page.goto(await makePage(largeShop(), "--profiles", "prod,stagin"));
    expect(await page.textContent("#warnings")).to.include("'stagin' of --profiles. Did you mean 'staging'?");
    await page.getByRole("link", { name: "1 error", exact: true }).click();
    await page.locator("article").getByRole("link", { name: "diagnostics" }).click();
    await heading("diagnostics");
    expect(await page.textContent("aside pre")).to.include("No bean of type Profiler");
    expect(await region("Needs").textContent())
      .to.include("Profiler")
      .and.not.include("Nothing");
    await page.getByLabel("Profiles").selectOption("dev");
    await region("Needs").getByRole("link", { name: "profiler" }).waitFor();
    expect(await page.locator("#errors").isVisible()).to.equal(false);
  });

  it("keeps a saved link on its bean when another is added, and says so when the bean has gone", async () => {
    await pick("pool");
    const { hash } = new URL(page.url());
    await page.goto((await makePage(largeShop({ hasNewBean: true }))) + hash);
    await heading("pool");
    expect(await page.textContent("#status")).to.not.include("The link names");
    await pick("newcomer");
    await page.goto(url + new URL(page.url()).hash);
    await status("The link names CoreConfig.newcomer, which this page does not have.");
  });

  it("shows the panel's top for another bean, and keeps the zoom", async () => {
    const scrolled = () => page.locator("aside").evaluate((panel) => panel.scrollTop);
    await pick("logger");
    await page.getByLabel("Zoom in").click();
    const zoomed = await scale();
    await page.locator("aside").evaluate((panel) => panel.scrollTo(0, 400));
    expect(await scrolled()).to.equal(400);
    await pick("eventBus");
    expect(await scrolled()).to.equal(0);
    expect(await scale()).to.be.closeTo(zoomed, 0.001);
  });
});
