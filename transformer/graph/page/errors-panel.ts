import { visible } from "../drawing.js";
import { html } from "./dom.js";
import { headingOf, linkTo } from "./panel-parts.js";
import type { Scene } from "./scene.js";
import { countOf } from "./shapes.js";

/** Every error of the container, with links to the beans that it stands on. */
export function errorsPanel(scene: Scene): HTMLElement[] {
  const { index } = scene;
  const { errors } = index.container;
  return [
    ...headingOf(scene, countOf(errors.length, "error")),
    ...errors.map(({ message, place, beans }) =>
      html("article", {}, [
        html(
          "p",
          {},
          beans.flatMap((id) => [linkTo(scene, index.bean(id)), " "]),
        ),
        html("small", {}, [visible(place ?? "the tsconfig")]),
        html("pre", { class: "error" }, [message]),
      ]),
    ),
  ];
}
