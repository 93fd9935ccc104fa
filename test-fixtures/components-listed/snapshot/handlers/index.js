export * from "./commands.js";
export { default as Renamed } from "./quit.js";
