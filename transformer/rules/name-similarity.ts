import { distance } from "fastest-levenshtein";

/** `maxSignInAttempts`, `MAX_ATTEMPTS` and `SMSGateway` are split where a reader would split them. */
const wordsOf = (name: string): string[] =>
  (name.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+/gu) ?? []).map((word) => word.toLowerCase());

/** Also where one is the start of the other, as `config` is of `configuration`, or where they differ by a typo. */
function areAlike(a: string, b: string): boolean {
  const shorter = Math.min(a.length, b.length);
  return a === b || (shorter >= 3 && (a.startsWith(b) || b.startsWith(a))) || (shorter >= 5 && distance(a, b) === 1);
}

/** The share of their words that two names have in common, from 0 to 1. */
export function nameSimilarity(a: string, b: string): number {
  const [first, second] = [wordsOf(a), wordsOf(b)];
  const sharedBy = (words: readonly string[], others: readonly string[]): number =>
    words.filter((word) => others.some((other) => areAlike(word, other))).length;
  return (sharedBy(first, second) + sharedBy(second, first)) / (first.length + second.length || 1);
}

/** `checkUrl` and `checkURL` are similar, and so are `retries` and `maxRetries`. `redisUrl` and `databaseUrl` are not. */
export const haveSimilarNames = (a: string, b: string): boolean => nameSimilarity(a, b) > 0.5;
