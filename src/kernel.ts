export { kernel } from "./kernel/name.js";
