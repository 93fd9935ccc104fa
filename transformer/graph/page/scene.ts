import { chainBetween } from "../chain.js";
import type { Group } from "../drawing.js";
import type { BeanPicture, EdgePicture } from "../picture.js";
import { type Address, hrefOf, settingsOf } from "./address.js";
import type { BeanIndex } from "./bean-index.js";

/** What an address asks to see in one container, and the links that lead on from there. */
export class Scene {
  readonly picked: BeanPicture | undefined;
  readonly group: Group | undefined;
  /** The other end of the chain. */
  readonly target: BeanPicture | undefined;
  readonly chain: readonly EdgePicture[] | undefined;
  /** The ids of the beans that pictures and chains leave out. */
  readonly hidden: ReadonlySet<string>;

  constructor(
    readonly index: BeanIndex,
    readonly address: Address,
  ) {
    const picked = (this.picked = index.findBean(address.bean));
    const target = (this.target = picked && index.findBean(address.to));
    this.group = index.findGroup(address.configuration);
    this.hidden = new Set(address.hide.flatMap((key) => index.findBean(key)?.id ?? []));
    this.chain = picked && target && chainBetween(index.container.edges, picked.id, target.id, this.hidden);
  }

  /** A name in the address that this container does not have. */
  get lost(): string | undefined {
    const { bean, to, configuration } = this.address;
    return (
      (this.picked ? undefined : bean) ?? (this.target ? undefined : to) ?? (this.group ? undefined : configuration)
    );
  }

  /** Keeps what is picked. */
  linkWith(change: Partial<Address>): string {
    return hrefOf({ ...this.address, ...change });
  }

  /** Drops what is picked. With no change, it leads to the overview. */
  linkTo(change: Partial<Address> = {}): string {
    return hrefOf({ ...settingsOf(this.address), ...change });
  }

  linkToBean(bean: BeanPicture): string {
    return this.linkTo({ bean: this.index.beanKeys.get(bean) });
  }

  linkToGroup(group: Group): string {
    return this.linkTo({ configuration: this.index.groupKeys.get(group) });
  }

  /** Hides the bean, or shows it again. */
  linkToToggle(bean: BeanPicture): string {
    const others = this.address.hide.filter((key) => this.index.findBean(key) !== bean);
    return this.linkWith({ hide: this.hidden.has(bean.id) ? others : [...others, this.index.beanKeys.get(bean)!] });
  }
}
