import { named } from "kit";

export const Piece = named("a");
export default named("default a");
