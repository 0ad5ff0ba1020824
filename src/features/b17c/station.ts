export { loadIntervalTable } from "../../shell/peaks.js";
