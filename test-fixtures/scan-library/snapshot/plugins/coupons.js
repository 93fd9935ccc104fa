// The library scans a class of this name too.
export class Coupons {
    name = "own coupons";
}
export class FixedPrices {
    of() {
        return 3;
    }
}
