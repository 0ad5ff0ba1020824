export { readRecord } from "./read.js";
