export { remainderOf } from "../../core/remainder.ts";
