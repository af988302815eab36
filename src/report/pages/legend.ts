import { t } from "../../core/message.ts";
import { matchStrokes } from "../grain-marks.ts";
import type { Flow } from "./flow.ts";
import type { LayoutViews } from "./layout-views.ts";
import { cutTag, detailTag } from "./annotations.ts";
import { boxAround, boxes, grainArrow, group, HALF_CAP, INK, lines, text, type Shape } from "./page.ts";
import { bandPaint, defectShapes, MATCH_ASIDE, MATCH_PAINT, offcutShapes, wasteShapes } from "./paint-layout.ts";
import type { Subject } from "./view.ts";
import { wrap } from "./wrap.ts";

const STYLE = { size: 7.5, colour: INK.quiet };
const [SIGN, ROW] = [16, 13];

/** Explains the signs that this drawing has, and no others. */
export function addLegend(
  flow: Flow,
  { sheet, pattern, printed, measure }: Subject,
  { lacksNumbers, details }: LayoutViews,
): void {
  const swatch = [boxAround(0, 0, SIGN, 8)];
  const framed = (shapes: Shape[]): Shape[] => [...shapes, boxes(swatch, { stroke: INK.quiet, width: 0.4 })];
  const has = (kind: string): boolean => pattern.fills.some((fill) => fill.kind === kind);
  const entries: (readonly [name: string, sign: Shape[] | false])[] = [
    [
      lacksNumbers ? t`Cut number, where there is room` : t`Cut number`,
      printed.cuts.length > 0 && cutTag(String(printed.cuts[0].number), 0, 0, measure),
    ],
    [t`Enlarged in a detail`, details.length > 0 && detailTag("1", boxAround(3, 0, 9, 9))],
    [t`Grain`, sheet.grain.length > 0 && [grainArrow(0, 0, SIGN, 2.6)]],
    [
      t`Matched grain`,
      pattern.matches.length > 0 && [lines([[3, -4, 3, 4], ...matchStrokes(3, 0, true, 5, MATCH_ASIDE)], MATCH_PAINT)],
    ],
    [t`Waste`, has("waste") && framed(wasteShapes(swatch))],
    [t`Offcut to keep`, has("offcut") && framed(offcutShapes(swatch))],
    [t`Defect`, sheet.defects.length > 0 && defectShapes([boxAround(3, 0, 8, 8)])],
    ...pattern.bands.map(({ name, style }): [string, Shape[]] => [
      t`Band: ${name}`,
      [lines([[-SIGN / 2, 0, SIGN / 2, 0]], bandPaint(style))],
    ]),
  ];
  let shapes: Shape[] = [];
  let x = 0;
  for (const [name, sign] of entries) {
    if (!sign) continue;
    const [line] = wrap(name, flow.width / 2, 1, STYLE, measure);
    const width = SIGN + 4 + measure(line, false) * STYLE.size;
    if (x + width > flow.width) {
      flow.add({ height: ROW, shapes });
      [shapes, x] = [[], 0];
    }
    shapes.push(group(x + SIGN / 2, ROW / 2, sign), text(line, x + SIGN + 4, ROW / 2 + HALF_CAP * STYLE.size, STYLE));
    x += width + 14;
  }
  flow.add({ height: ROW, shapes });
}
