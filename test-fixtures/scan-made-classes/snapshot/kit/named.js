export class Part {
}
/** Its declared type is the same for every call. */
export class Plain extends Part {
    word = "plain";
}
export function named(word) {
    return class extends Plain {
        word = word;
    };
}
