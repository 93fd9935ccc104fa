import { named } from "../named.js";
export const Piece = named("kit a");
export default named("kit default a");
