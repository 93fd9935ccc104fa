export abstract class Part {
  abstract readonly word: string;
}

/** Its declared type is the same for every call. */
export class Plain extends Part {
  readonly word: string = "plain";
}
export function named(word: string): typeof Plain {
  return class extends Plain {
    readonly word = word;
  };
}
