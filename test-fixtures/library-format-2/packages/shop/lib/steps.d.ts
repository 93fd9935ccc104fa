export declare abstract class Step {
    abstract readonly label: string;
}
export declare class Pay extends Step {
    readonly label = "pay";
}
export declare class Ship extends Step {
    readonly label = "ship";
}
