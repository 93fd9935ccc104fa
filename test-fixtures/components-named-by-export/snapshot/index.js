export { default as Mail } from "./mail.js";
