import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { launchBrowser } from "../support/browser.js";
import { projectFiles } from "../support/compile.js";
import { AWKWARD, AWKWARD_NAMES, BROKEN, CONSTRUCTED, SHOP } from "../support/graph-sources.js";
import { makePackedProject } from "../support/packed.js";
import { runNode } from "../support/workspace.js";

/** 2,000 beans in 20 classes: each calls the one before it, and all take `log`. */
function largeSource() {
  const range = (length) => Array.from({ length }, (_, index) => index);
  const bean = (id) => `@Bean bean${id}(log: string): number { return ${id % 100 ? `this.bean${id - 1}(null!)` : 0}; }`;
  return `import { Bean, Configuration, createContainer } from "beanwire";
    ${range(20)
      .map(
        (part) =>
          `@Configuration class Part${part} { ${range(100)
            .map((index) => bean(part * 100 + index))
            .join("\n")} }`,
      )
      .join("\n")}
    createContainer([${range(20).map((part) => `Part${part}`)}], { beans: { log: "" } });`;
}

describe("the page of beanwire graph", () => {
  let browser, page, file, troubles;

  before(async () => {
    const sources = {
      "src/a.ts": SHOP,
      "src/b.ts": AWKWARD,
      "src/c.ts": BROKEN,
      "src/d.ts": largeSource(),
      "src/e.ts": CONSTRUCTED,
    };
    const directory = makePackedProject({ ...projectFiles(), ...sources });
    const command = "node_modules/beanwire/dist/transformer/hosts/cli/main.js";
    const { status, stdout, stderr } = await runNode([command, "graph", "--format", "html"], directory);
    expect(status, stderr).to.equal(0);
    expect(fs.existsSync(path.join(directory, "node_modules/@dagrejs"))).to.equal(false);
    fs.writeFileSync((file = path.join(directory, "beans.html")), stdout);
    browser = await launchBrowser();
  });

  after(() => browser?.close());

  beforeEach(async () => {
    const url = pathToFileURL(file).href;
    troubles = [];
    page = await browser.newPage({ viewport: { width: 1400, height: 800 } });
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("console", (message) => troubles.push(message.text()));
    page.on("request", (request) => request.url() === url || troubles.push(request.url()));
    await page.goto(url);
  });

  afterEach(async () => {
    await page.close();
    expect(troubles).to.deep.equal([]);
  });

  const texts = (selector) => page.locator(selector).allTextContents();
  const listed = () => texts("#list a:visible span");
  const section = (name) => page.getByRole("region", { name, exact: true }).getByRole("link").allTextContents();
  const picked = (name) => page.getByRole("heading", { name, exact: true }).waitFor();
  const focused = () => page.evaluate("document.activeElement.id || document.activeElement.textContent");
  async function choose(index, count) {
    await page.getByLabel("Container").selectOption({ index });
    await page.locator("#count").getByText(count, { exact: true }).waitFor();
  }

  it("draws every bean inside the box of its configuration", async () => {
    expect(await texts(".bean title"))
      .to.have.members(await listed())
      .and.have.length(14);
    expect(await texts(".group")).to.deep.equal([
      "DataConfig",
      "ProdConfig · profile prod",
      "ShopConfig",
      "beans option",
    ]);
    const group = await page.locator(".group", { hasText: "DataConfig" }).boundingBox();
    const bean = await page.locator(".bean", { hasText: "migrations" }).boundingBox();
    expect(bean.x).to.be.within(group.x, group.x + group.width - bean.width);
    expect(bean.y).to.be.within(group.y, group.y + group.height - bean.height);
    expect(await texts(".arrow.later")).to.have.members(["provider", "proxy", "closure"]);
  });

  it("draws what a constructor needs as one arrow, from the border of its group", async () => {
    await choose(5, "8 beans");
    expect(await page.locator(".arrow").count()).to.equal(4);
    expect(await texts(".port")).to.deep.equal(["new StoreConfig"]);
    const group = await page.locator(".group", { hasText: "StoreConfig" }).boundingBox();
    const port = await page.locator(".port").boundingBox();
    expect(group.x + group.width).to.be.within(port.x, port.x + port.width);
    await page.locator(".port").click();
    await picked("new StoreConfig");
    const [arrow, dot] = [
      await page.locator(".arrow.needs path").boundingBox(),
      await page.locator(".port").boundingBox(),
    ];
    expect(arrow.x).to.be.within(dot.x - dot.width, dot.x + dot.width);
    expect([await section("Needs"), await section("Needed by")]).to.deep.equal([["url"], ["orders", "pool", "users"]]);
  });

  it("carries the licences of what it includes", () => {
    const notices = fs.readFileSync(file, "utf8").match(/includes @dagrejs\/\w+\.\s+Copyright/g);
    expect(notices).to.have.length(2);
  });

  it("shows what a picked bean needs and what needs it, and Back undoes a pick", async () => {
    await page.locator(".bean", { hasText: "smtp" }).click();
    await picked("smtp");
    expect([await section("Needs"), await section("Needed by")]).to.deep.equal([
      ["new ProdConfig", "database"],
      ["shop"],
    ]);
    expect(await texts(".bean.needs title")).to.have.members([
      "smtp",
      "new ProdConfig",
      "region",
      "database",
      "migrations",
    ]);
    expect(await texts(".bean.needed .name")).to.have.members(["smtp", "shop"]);
    await page.locator("aside").getByRole("link", { name: "database" }).click();
    await picked("database");
    await page.goBack();
    await picked("smtp");
  });

  it("searches names, aliases, types, traits and configurations", async () => {
    const searches = {
      REPO: ["report", "shop"],
      db: ["database"],
      mailer: ["smtp", "fake"],
      "dataconfig async": ["database"],
      "(": ["shop"],
      zzz: [],
    };
    for (const [query, found] of Object.entries(searches)) {
      await page.getByLabel("Search beans").fill(query);
      expect(await listed(), query).to.deep.equal(found);
      expect(await texts(".bean:not(.faded) .name"), query).to.have.members(found);
    }
    expect(await page.textContent("#count")).to.equal("0 of 14 beans");
  });

  it("works by keyboard alone", async () => {
    await page.keyboard.type("/mailer");
    for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
    await picked("fake");
    // Past the button that closes the panel, the configuration, the box for a chain and the button that hides the bean.
    for (let stop = 0; stop < 5; stop++) await page.keyboard.press("Tab");
    expect(await focused()).to.equal("shop");
    await page.keyboard.press("Enter");
    await picked("shop");
    expect(await page.locator("h2:focus").count()).to.equal(1);
    await page.keyboard.press("Escape");
    await page.locator("h2").waitFor({ state: "detached" });
    expect(await focused()).to.equal("search");
  });

  it("zooms, and fits again", async () => {
    const width = async () => (await page.locator("svg").boundingBox()).width;
    const fitted = await width();
    await page.getByLabel("Zoom in").click();
    expect(await width()).to.be.closeTo(fitted * 1.25, 1);
    await page.getByRole("button", { name: "Fit" }).click();
    expect(await width()).to.be.closeTo(fitted, 1);
  });

  it("has readable names in light and in dark", async () => {
    const colours = `[...document.querySelectorAll(".bean:not(.port)")].map((bean) =>
      [".name", "rect"].map((part) => getComputedStyle(bean.querySelector(part)).fill))`;
    const luminance = (colour) =>
      [0.2126, 0.7152, 0.0722].reduce(
        (sum, weight, at) => sum + weight * (colour.match(/\d+/g)[at] / 255) ** 2.2,
        0.05,
      );
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      for (const [text, ground] of await page.evaluate(colours)) {
        const [bright, dim] = colorScheme === "dark" ? [text, ground] : [ground, text];
        expect(luminance(bright) / luminance(dim), `${text} on ${ground}`).to.be.above(4.5);
      }
    }
  });

  it("keeps any name text", async () => {
    await choose(1, `${AWKWARD_NAMES.length} beans`);
    const spelt = AWKWARD_NAMES.map((name) => name.replace("\n", "\\n").replace("\u2028", "\\u2028"));
    expect([await listed(), await texts(".bean title")]).to.deep.equal([spelt, spelt]);
    await page.locator("#list a").nth(1).click();
    await picked(spelt[1]);
    expect([await section("Needs"), await section("Needed by")]).to.deep.equal([[spelt[0]], [spelt[2]]]);
    expect(await page.locator("img").count()).to.equal(0);
  });

  it("shows a bean's errors", async () => {
    await choose(2, "3 beans");
    await page.locator(".bean.error", { hasText: "orders" }).click();
    expect(await page.textContent("aside pre")).to.include("[beanwire/missing-bean]");
  });

  it("stays usable with 2,000 beans", async () => {
    await choose(4, "2,001 beans");
    expect(await page.textContent("#status")).to.include("2,001 beans in 20 configurations.");
    await page.keyboard.type("/bean1234");
    await page.keyboard.press("Enter");
    await picked("bean1234");
    expect([await section("Needs"), await section("Needed by")]).to.deep.equal([["log", "bean1233"], ["bean1235"]]);
    expect(await texts(".bean .name")).to.have.members(["log", "bean1233", "bean1234", "bean1235"]);
    await page.locator("aside").getByRole("link", { name: "log" }).click();
    await picked("log");
    expect(await page.locator("section.needed a").count()).to.equal(2000);
  });

  it("draws a small container in parts too, gives each need its reason, and explains maybe", async () => {
    await page.locator(".bean", { hasText: "report" }).click();
    await page.getByRole("button", { name: "Whole graph" }).click();
    await page.getByText("What needs report is on the left").waitFor();
    await page.locator(".bean", { hasText: /^shop/ }).click();
    await picked("shop");
    expect(await texts("section.needs li p")).to.include("The bean's method calls it.");
    expect(await texts(".arrow.maybe")).to.have.length(3);
    expect(await page.textContent("#legend")).to.include("maybe a profile or a condition decides");
  });
});
