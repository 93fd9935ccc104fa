export class Coupons {
    name = "coupons";
}
export var beta;
(function (beta) {
    class Points {
        name = "points";
    }
    beta.Points = Points;
})(beta || (beta = {}));
