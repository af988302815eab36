import { encode } from "uqr";
import type { Box } from "../label-fit.ts";
import { boxes, INK, type Path } from "../pages/page.ts";
import { MM } from "../pages/paper.ts";

/** Two dots of a 203 dpi roll printer. */
const FINEST_MODULE = 0.25 * MM;
/** In UTF-16 units. Even at three bytes each, they fit the largest code. */
const LONGEST = 700;

/** A square from 0, 0, with no quiet zone. Null if its modules would be too fine to print and scan. */
export function qrCode(content: string, side: number): Path | null {
  if (content.length > LONGEST) return null;
  const { data, size } = encode(content.replace(/\p{Cs}/gu, "\ufffd"), { ecc: "M", border: 0 });
  const module = side / size;
  if (module < FINEST_MODULE) return null;
  const runs: Box[] = [];
  data.forEach((row, y) => {
    for (let x = row.indexOf(true); x >= 0;) {
      const gap = row.indexOf(false, x);
      const end = gap < 0 ? size : gap;
      runs.push({ left: x * module, right: end * module, top: y * module, bottom: (y + 1) * module });
      x = row.indexOf(true, end);
    }
  });
  return boxes(runs, { fill: INK.black });
}
