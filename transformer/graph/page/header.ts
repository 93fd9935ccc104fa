import { memoize } from "../../collections.js";
import { joinWords, visible } from "../drawing.js";
import { type PackedView, type PageData, unpackView } from "../page-data.js";
import { type Address, hrefOf, readAddress, uniqueNames } from "./address.js";
import { BeanIndex } from "./bean-index.js";
import { byId, html } from "./dom.js";
import { Scene } from "./scene.js";
import { countOf } from "./shapes.js";

const keyOfView = ({ profiles }: PackedView): string => profiles?.join() ?? "*";
const labelOfView = ({ profiles }: PackedView): string =>
  profiles ? visible(profiles.join(", ")) || "no profile" : "any profiles";

function labelOfContainer([{ name, places }]: readonly PackedView[]): string {
  return joinWords(
    [name, places.length > 1 ? `${places[0]} and ${places.length - 1} more` : places[0]].filter(Boolean),
  );
}

/** Chooses the container and its profiles, and counts its errors. */
export class Header {
  private readonly containers = byId<HTMLSelectElement>("containers");
  private readonly profiles = byId<HTMLSelectElement>("profiles");
  /** A container goes by its name and its file, which adding a line does not change. */
  private readonly keys: ReadonlyMap<readonly PackedView[], string>;
  private readonly indexOf = memoize((view: PackedView) => new BeanIndex(unpackView(this.data, view)));

  constructor(private readonly data: PageData) {
    this.keys = uniqueNames(data.containers, ([{ name, places }]) => `${name}@${places[0]?.replace(/:\d+$/, "")}`);
    for (const [views, value] of this.keys)
      this.containers.append(html("option", { value }, [labelOfContainer(views)]));
    const go = (address: Address): unknown => (location.hash = hrefOf(address));
    this.containers.addEventListener("change", () => go({ container: this.containers.value, hide: [] }));
    this.profiles.addEventListener("change", () => go({ ...readAddress(), profiles: this.profiles.value }));
    byId("warnings").replaceChildren(...data.warnings.map((warning) => html("p", {}, [visible(warning)])));
  }

  /** Shows what the address chooses. `lost` is a part of it that this page does not have. */
  show(address: Address): { scene: Scene; lost: string | undefined } {
    const { containers } = this.data;
    const named = containers.find((views) => this.keys.get(views) === address.container);
    const views = named ?? containers.find(([{ name }]) => address.container?.startsWith(`${name}@`)) ?? containers[0];
    const asked = views.find((each) => keyOfView(each) === address.profiles);
    const view = asked ?? views[0];
    const scene = new Scene(this.indexOf(view), { ...address, container: this.keys.get(views) });

    this.containers.value = this.keys.get(views)!;
    this.profiles.replaceChildren(
      ...views.map((each) => html("option", { value: keyOfView(each) }, [labelOfView(each)])),
    );
    this.profiles.value = keyOfView(view);
    this.profiles.disabled = views.length === 1;
    this.profiles.title =
      views.length > 1 ? "" : "The createContainer call fixes its profiles, or no bean depends on one.";
    const errors = byId<HTMLAnchorElement>("errors");
    errors.hidden = !view.errors.length;
    errors.textContent = countOf(view.errors.length, "error");
    errors.href = scene.linkTo({ show: "errors" });
    byId<HTMLAnchorElement>("home").href = scene.linkTo();
    document.title = `Beans of ${labelOfContainer(views)}`;
    return {
      scene,
      lost: (named ? undefined : address.container) ?? (asked ? undefined : address.profiles) ?? scene.lost,
    };
  }
}
