import type { Size } from "./geometry.ts";
import { toUnits, type Length } from "./length.ts";
import { LARGEST_LENGTH } from "./limits.ts";
import { countValue, msg, type Message } from "./message.ts";

export type FieldPath = readonly (string | number)[];

export interface JobProblem {
  /** Such as ["parts", 3, "width"]. */
  readonly path: FieldPath;
  /** Names the cause, and reads well beside the field. */
  readonly message: Message;
}

export type Problems = Iterable<JobProblem>;

type Range = "positive" | "from-zero" | "any";

const [WIDTH, HEIGHT] = [msg`width`, msg`height`];

export function* lengthProblems(path: FieldPath, length: Length, name: Message, range: Range): Problems {
  if (range === "positive" && length <= 0) yield { path, message: msg`The ${name} must be more than 0` };
  else if (range === "from-zero" && length < 0) yield { path, message: msg`The ${name} cannot be negative` };
  else if (!(Math.abs(length) <= LARGEST_LENGTH)) {
    yield { path, message: msg`The ${name} is past the limit of ${countValue(toUnits(LARGEST_LENGTH))}` };
  }
}

export function* sizeProblems(path: FieldPath, size: Size, range: Range = "positive"): Problems {
  yield* lengthProblems([...path, "width"], size.width, WIDTH, range);
  yield* lengthProblems([...path, "height"], size.height, HEIGHT, range);
}
