import { didYouMean, quote } from "../wording.js";

export interface Options {
  /** The tsconfig to use, relative to the tool's root folder. By default each file gets the one that lists it. */
  tsconfig?: string;
  /**
   * Whether the plugin turns every TypeScript file into JavaScript: the default for Rollup, webpack and Rspack.
   * Otherwise it changes only the files with beans, and leaves them as TypeScript: the default for Vite and esbuild.
   */
  transpile?: boolean;
}

export function refuseOption(message: string): never {
  throw new TypeError(`[beanwire/invalid-plugin-option] ${message}`);
}

/** Tools are often configured in JavaScript, where no compiler checks the options. */
export function checkOptions<Given extends object>(
  host: string,
  types: Readonly<Record<string, "string" | "boolean" | "object">>,
  options = {} as Given,
): Given {
  if (typeof options !== "object" || options === null) {
    refuseOption(`The options must be an object, such as { tsconfig: "tsconfig.app.json" }.`);
  }
  const known = Object.keys(types);
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(types, key)) {
      const advice = `It takes ${known.map(quote).join(", ")}; 'rules' and 'profiles' go in the tsconfig entry.`;
      refuseOption(`${host} has no option ${quote(key)}. ${didYouMean(key, known) ?? advice}`);
    }
    if (value !== undefined && typeof value !== types[key]) {
      refuseOption(`The option ${quote(key)} must be ${types[key] === "object" ? "an" : "a"} ${types[key]}.`);
    }
  }
  return options;
}
