import { named } from "kit";
export const Piece = named("b");
export default named("default b");
