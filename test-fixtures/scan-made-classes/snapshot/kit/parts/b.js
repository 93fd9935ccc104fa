import { named } from "../named.js";
export const Piece = named("kit b");
export default named("kit default b");
