import fs from "node:fs";
import path from "node:path";
import type { Picture } from "./picture.js";

/** The page that scripts/build-graph-page.mjs has put beside this file, with the data in it. */
export function toHtml(picture: Picture): string {
  const page = fs.readFileSync(path.join(__dirname, "page.html"), "utf8");
  // Without a `<`, no name can end the script element or open a comment in it.
  return page.replace("<!-- picture -->", () => {
    const data = JSON.stringify(picture).replaceAll("<", "\\u003c");
    return `<script id="picture" type="application/json">${data}</script>`;
  });
}
