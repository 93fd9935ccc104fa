export declare abstract class Part {
    abstract readonly word: string;
}
/** Its declared type is the same for every call. */
export declare class Plain extends Part {
    readonly word: string;
}
export declare function named(word: string): typeof Plain;
