import type { Method } from "../solvers/method.ts";
import { METHODS } from "../solvers/solve.ts";

export { refusalOf } from "../solvers/solve.ts";

export const METHOD_LIST: readonly Pick<Method, "name" | "title" | "description">[] = METHODS;
