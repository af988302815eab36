import { jobOf } from "../../../core/build.ts";

export const glassJob = (fields, rules = {}) =>
  jobOf({
    goal: "least-stock",
    sheets: [{ id: "S", width: 200, height: 100 }],
    ...fields,
    rules: { stages: 3, extraCut: "split", firstCut: "vertical", sheetsInOrder: true, offcuts: "last-strip", ...rules },
  });

/** Small whole numbers, so that edges often meet. With clean stock, every part but "huge" has a place. */
export function randomJob(random) {
  const between = (least, most) => least + random.below(most - least + 1);
  const sometimes = (value, otherwise = 0) => (random.below(2) ? value : otherwise);
  const materials = sometimes([""], ["", "tinted"]);
  const hasCleanStock = random.below(3) > 0;
  const defect = () => ({
    ...{ x: between(0, 39), y: between(0, 29), width: between(1, 6), height: between(1, 6) },
    late: random.below(6) === 0,
  });
  const sheets = materials.flatMap((material) => [
    ...Array.from({ length: between(1, 3) }, (_, index) => ({
      ...{ id: `S${index}${material}`, width: between(40, 60), height: between(30, 45), material },
      ...{ quantity: between(1, 2), defects: Array.from({ length: between(0, 9) }, defect) },
    })),
    ...(hasCleanStock ? [{ id: `clean${material}`, width: 60, height: 45, quantity: null, material }] : []),
  ]);
  const side = () => sometimes(between(5, 24), random.pick([6, 8, 12]));
  const parts = Array.from({ length: between(1, 14) }, (_, index) => {
    const material = random.pick(materials);
    // Without clean stock, some parts are thinner than the least waste.
    const width = hasCleanStock ? side() : sometimes(side(), between(1, 4));
    return {
      ...{ id: `P${index}`, width, height: side(), quantity: between(1, 4), rotate: sometimes(true, false), material },
      ...sometimes({ stack: `${between(1, 3)}${material}`, sequence: between(0, 4) }, {}),
    };
  });
  const rules = {
    kerf: sometimes(random.pick([0.5, 1, 2])),
    trim: sometimes({ left: 1, right: 0.5, bottom: 2, top: 0 }, {}),
    firstCut: random.pick(["vertical", "horizontal", "any"]),
    minStrip: sometimes(between(1, 12)),
    maxStrip: sometimes(between(32, 40), null),
    minSecond: sometimes(between(1, 12)),
    minWaste: sometimes(between(1, 4)),
    cutThroughDefects: random.below(4) === 0,
    sheetsInOrder: random.below(4) > 0,
    offcuts: random.pick(["last-strip", null, { width: 10, height: 8 }]),
  };
  const huge = { id: "huge", width: 70, height: 70, stack: "1", sequence: 2 };
  return { job: glassJob({ sheets, parts: [...parts, huge] }, rules), hasCleanStock };
}
