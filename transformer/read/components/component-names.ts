// The names that a component takes from its class.
import path from "node:path";

export const withSmallFirstLetter = (name: string): string => name.replace(/^./u, (first) => first.toLowerCase());

/** A leading acronym in small letters: `smsGateway` for `SMSGateway`, `s3Client` for `S3Client`, `db` for `DB`. */
const withSmallAcronym = (name: string): string =>
  name.replace(/^\p{Lu}[\p{Lu}\d]*(?=\p{Lu}\p{Ll}|$)/u, (acronym) => acronym.toLowerCase());

/** The further names of a component, beside the one with a small first letter. */
export function aliasesOf(className: string): string[] | undefined {
  const alias = withSmallAcronym(className);
  return alias === className || alias === withSmallFirstLetter(className) ? undefined : [alias];
}

/** The name of a default export that has none: `UserService` for `user-service.ts` and `user-service/index.ts`. */
export function nameFromFile(fileName: string): string | undefined {
  const stem = path.basename(fileName).replace(/(?:\.d)?\.[cm]?[jt]sx?$/, "");
  const words = (stem === "index" ? path.basename(path.dirname(fileName)) : stem).match(/[\p{L}\p{N}]+/gu);
  return words?.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join("");
}
