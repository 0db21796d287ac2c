// What the Piscina thread of the checker runs.
export { objectionTo as default } from "./confirm.js";
