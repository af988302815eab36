export { roundedLength, tidyLength } from "../../report/rounded-length.ts";
