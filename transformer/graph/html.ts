import fs from "node:fs";
import path from "node:path";
import { packPage } from "./page-data.js";
import type { ContainerPicture, Picture } from "./picture.js";

/** The page that scripts/build-graph-page.mjs has put beside this file, with the data in it. */
export function toHtml(picture: Picture, otherViews: readonly (readonly ContainerPicture[])[]): string {
  const page = fs.readFileSync(path.join(__dirname, "page.html"), "utf8");
  // Without a `<`, no name can end the script element or open a comment in it.
  return page.replace("<!-- picture -->", () => {
    const data = JSON.stringify(packPage(picture, otherViews)).replaceAll("<", "\\u003c");
    return `<script id="picture" type="application/json">${data}</script>`;
  });
}
