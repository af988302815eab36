import type { Method } from "../solvers/method.ts";
import { METHODS } from "../solvers/solve.ts";

export { ruleBrokenBy, type MethodOption, type MethodOptions } from "../solvers/options.ts";
export { briefRefusalOf, refusalOf } from "../solvers/solve.ts";

export const METHOD_LIST: readonly Pick<Method, "name" | "title" | "description" | "options" | "model">[] = METHODS;
export { MOST_DEFAULT_THREADS } from "../solvers/runtime/memory.ts";
