import type { Place } from "../../diagnostics.js";
import type { DeclaredClass } from "../classes/declared-class.js";
import type { CallModel, HelperModel, Member } from "../model.js";

/** A member's code, and how far up the inheritance chain its class is. */
export interface Body {
  readonly member: Member;
  readonly level: number;
}

/** The members of one class and its bases, dispatched as they are at run time. */
export class Dispatch {
  private readonly levels: Map<string, Member>[];

  constructor(
    chain: readonly DeclaredClass[],
    private readonly beanMethods: ReadonlySet<string>,
  ) {
    this.levels = chain.map(({ members }) => new Map(members.map((member) => [member.name, member])));
  }

  /** The code that runs for a member's name, looking from `level` upwards. */
  bodyOf(name: string, level = 0): Body | undefined {
    for (; level < this.levels.length; level++) {
      const member = this.levels[level].get(name);
      if (member) return { member, level };
    }
    return undefined;
  }

  /** Every class's own code of that name, as for constructors. */
  bodiesOf(name: string): Body[] {
    return this.levels.flatMap((members, level) => (members.has(name) ? [{ member: members.get(name)!, level }] : []));
  }

  /** The bean calls that running `bodies` leads to, through helpers, accessors and `super`. */
  callsOf(bodies: readonly Body[]): CallModel[] {
    return this.follow(bodies).calls;
  }

  /** The same calls, and the helpers on the way to them. */
  follow(bodies: readonly Body[]): { calls: CallModel[]; helpers?: HelperModel[] } {
    const calls: CallModel[] = [];
    let helpers: HelperModel[] | undefined;
    const queue: (Body & { later: boolean; place?: Place })[] = bodies.map((body) => ({ ...body, later: false }));
    const followed = { now: new Set<Member>(), later: new Set<Member>() };
    for (const { member, level, later: outerLater, place: outerPlace } of queue) {
      for (const use of member.uses) {
        const place = outerPlace ?? use.place;
        const isLookup = use.member === undefined || use.on || (!use.super && this.beanMethods.has(use.member));
        const helper = isLookup ? undefined : this.bodyOf(use.member, use.super ? level + 1 : 0);
        const later = outerLater || !!use.later || !(use.call || helper?.member.accessor);
        const seen = later ? followed.later : followed.now;
        if (isLookup) {
          const [hasArguments, hasRealArguments] = [use.call !== "bare", use.call === "real"];
          calls.push({ member: use.member, on: use.on, later, hasArguments, hasRealArguments, place });
        } else if (helper && !seen.has(helper.member)) {
          seen.add(helper.member);
          queue.push({ ...helper, later, place });
          (helpers ??= []).push({ name: helper.member.name, later });
        }
      }
    }
    return { calls, helpers };
  }
}
