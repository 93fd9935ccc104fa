// Builds the page of `beanwire graph --format html` as one file, so that its layout library is no dependency of users.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { root } from "./root.mjs";

const source = path.join(root, "transformer/graph/page");
const target = path.join(root, "dist/transformer/graph/page.html");

function bundle(entry) {
  const options = { bundle: true, minify: true, write: false, legalComments: "none", target: "es2022" };
  return buildSync({ entryPoints: [path.join(source, entry)], ...options }).outputFiles[0].text;
}

const notices = ["@dagrejs/dagre", "@dagrejs/graphlib"].map(
  (name) =>
    `/* This page includes ${name}.\n\n${readFileSync(path.join(root, "node_modules", name, "LICENSE"), "utf8")}*/\n`,
);
const page = readFileSync(path.join(source, "page.html"), "utf8")
  .replace("<!-- style -->", () => `<style>${bundle("page.css")}</style>`)
  .replace("<!-- script -->", () => `<script>\n${notices.join("")}${bundle("main.ts")}</script>`);
mkdirSync(path.dirname(target), { recursive: true });
writeFileSync(target, page);
