import fs from "node:fs";
import path from "node:path";
import { reachable } from "../../collections.js";
import type { CachedProject } from "../../project/cached-project.js";
import { openProject } from "../../project/open-project.js";
import type { BuildOptions } from "../../project/project.js";
import { SetupError } from "../../project/setup-error.js";
import { buildProject, type Built, type Outcome } from "./build-project.js";
import { linkTargetsOf } from "./folder-watcher.js";
import { OutputFiles } from "./output-files.js";

export class ReferenceCycle extends SetupError {}

interface Member {
  readonly project: CachedProject;
  /** The declarations of all that it references, which the project reads in place of the disk's. */
  readonly upstream: Map<string, string>;
  readonly output: OutputFiles;
  references: readonly Member[];
  /** Absent while it needs building. */
  built?: Built;
}

const relative = (name: string): string => path.relative(process.cwd(), name);

/** A project and all that it references. */
export class Solution {
  /** By tsconfig. */
  private readonly members = new Map<string, Member>();
  private order: Member[] = [];
  private readonly homes = new Set<string>();

  constructor(
    private readonly configPath: string,
    private readonly flags: { readonly noEmit?: boolean; readonly watch?: boolean },
  ) {}

  private open(configPath: string): Member {
    let member = this.members.get(configPath);
    if (!member) {
      const upstream = new Map<string, string>();
      const project = openProject(configPath, { built: upstream, watch: this.flags.watch, users: [this.configPath] });
      this.members.set(configPath, (member = { project, upstream, output: new OutputFiles(), references: [] }));
    }
    return member;
  }

  options(): BuildOptions {
    return this.open(this.configPath).project.options();
  }

  /** Adds a project to `order`, after those that it references. `trail` is the way that led to it. */
  private visit(configPath: string, trail: readonly string[], order: Set<Member>): Member {
    if (trail.includes(configPath)) {
      const cycle = [...trail.slice(trail.indexOf(configPath)), configPath].map(relative).join(" → ");
      throw new ReferenceCycle(`Project references form a cycle: ${cycle}. Remove one of them.`);
    }
    this.homes.add(path.dirname(configPath));
    if (trail.length && !fs.existsSync(configPath)) {
      const [from, to] = [trail.at(-1)!, configPath].map(relative);
      throw new SetupError(`'${from}' references '${to}', which does not exist. Correct its "references".`);
    }
    const member = this.open(configPath);
    if (order.has(member)) return member;
    if (member.project.refresh()) member.built = undefined;
    member.references = member.project.references().map((each) => this.visit(each, [...trail, configPath], order));
    order.add(member);
    return member;
  }

  /** Tells whether the declarations differ from those that the project had. */
  private passDeclarations({ references, upstream }: Member): boolean {
    const all = [...reachable(references, (each) => each.references)].flatMap(({ built }) => built!.declarations);
    if (all.length === upstream.size && all.every(([name, text]) => upstream.get(name) === text)) return false;
    upstream.clear();
    for (const [name, text] of all) upstream.set(name, text);
    return true;
  }

  /** Builds each project that is new or has changed. `announce` is called before each, and when one has left. */
  update(announce?: () => void): void {
    const order = new Set<Member>();
    this.visit(this.configPath, [], order);
    this.order = [...order];
    for (const [configPath, member] of this.members) {
      if (order.has(member)) continue;
      announce?.();
      member.project.close();
      this.members.delete(configPath);
    }
    for (const member of order) {
      if (this.passDeclarations(member) && member.project.refresh()) member.built = undefined;
      if (member.built) continue;
      announce?.();
      member.built = buildProject(member.project, this.flags.noEmit ? undefined : member.output);
      if (!this.flags.watch) member.project.close();
    }
  }

  outcome(): Outcome {
    const outcomes = this.order.map(({ built }) => built!);
    const failed = outcomes.filter(({ problems }) => problems.some(({ isError }) => isError));
    return {
      problems: outcomes.flatMap(({ problems }) => problems),
      isOutputSkipped: failed.some(({ isOutputSkipped }) => isOutputSkipped),
    };
  }

  /** The folders to watch. Some may not exist yet. */
  folders(): string[] {
    const projects = this.order.flatMap(({ project, built }) => (built ? project : []));
    const linked = linkTargetsOf(projects.flatMap((project) => project.inputs())).map((file) => path.dirname(file));
    return [...this.homes, ...linked, ...projects.flatMap((project) => project.folders())];
  }

  hasWritten(fileName: string): boolean {
    return this.order.some(({ output }) => output.has(fileName));
  }

  close(): void {
    for (const { project } of this.members.values()) project.close();
  }
}
