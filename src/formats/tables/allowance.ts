import type { Size } from "../../core/geometry.ts";
import { lengthValue } from "../../core/length-text.ts";
import type { Length } from "../../core/length.ts";
import { listed, msg } from "../../core/message.ts";
import { quoted } from "../field-errors.ts";
import { sizeSides } from "./numbers.ts";
import { ALLOWANCES, type Meaning } from "./reading.ts";
import type { RowReader } from "./row-reader.ts";

const SIDE_NAMES = ["length", "width", "height"] as const;

/** Along the sizes as they are listed. Undefined if the row states none. */
export function allowanceOf(reader: RowReader): Size | undefined {
  const stated = ALLOWANCES.filter((meaning) => reader.text(meaning) !== "");
  if (stated.length === 0) return undefined;
  const sides = SIDE_NAMES.filter((side) => reader.has(side) || reader.has(`cut-${side}`));
  const usual = reader.has("allowance-height") ? SIDE_NAMES.slice(1) : SIDE_NAMES;
  const own = (sides.length >= 2 ? sides : usual).slice(0, 2).map((side): Meaning => `allowance-${side}`);
  const stray = stated.find((meaning) => meaning !== "allowance" && !own.includes(meaning));
  if (stray) reader.refuse(msg`The list has no size of that name to add this allowance to`, stray);
  const shared = stated.includes("allowance") ? bothSides(reader) : [0, 0];
  const [width, height] = own.map((meaning, at) => (reader.text(meaning) ? added(reader, meaning) : shared[at]));
  return { width, height };
}

/** "2" is for both sizes, and "2 x 1" for each. */
function bothSides(reader: RowReader): Length[] {
  const text = reader.text("allowance");
  const texts = sizeSides(text);
  if (texts.length < 2) return Array<Length>(2).fill(added(reader, "allowance"));
  if (texts.length > 2 || texts.includes("")) {
    reader.refuse(msg`${quoted(text)} is not an allowance. Write it like 2, or 2 x 1`, "allowance");
    return [0, 0];
  }
  const lengths = texts.map((each) => added(reader, "allowance", each));
  if (!reader.isWrong)
    reader.show(
      "allowance",
      listed(
        lengths.map((each) => lengthValue(each, reader.scheme.unit)),
        " × ",
      ),
    );
  return lengths;
}

function added(reader: RowReader, meaning: Meaning, text?: string): Length {
  if (/^[-–]$/.test(reader.text(meaning))) return 0;
  const length = reader.length(meaning, text);
  return length < 0 ? reader.refuse(msg`The allowance cannot be negative`, meaning) : length;
}
