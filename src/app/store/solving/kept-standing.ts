// TEMPORARY: use kept-fit.ts
export { fitOf as standingOf, type KeptFit as Standing } from "./kept-fit.ts";
