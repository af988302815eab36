/** A full-size sheet with so many defects and odd sizes that no proof comes within a test's time. */
export function hardJob() {
  const defects = Array.from({ length: 14 }, (_, i) => ({
    x: 150 + i * 411,
    y: 90 + ((i * 1237) % 3000),
    width: 9,
    height: 7,
  }));
  const parts = Array.from({ length: 40 }, (_, i) => {
    return {
      id: `p${i}`,
      width: 211 + ((i * 173) % 701),
      height: 157 + ((i * 251) % 613),
      quantity: null,
      rotate: true,
    };
  });
  const sheets = [{ id: "glass", width: 6000, height: 3210, defects }];
  return JSON.stringify({ format: "sheetwise-job", version: 1, name: "Hard", goal: "most-value", sheets, parts });
}

/** Its best plan has 5,000 pieces. */
export function tileJob() {
  const sheets = [{ id: "slab", width: 2000, height: 1000 }];
  const parts = [{ id: "tile", width: 20, height: 20, quantity: null }];
  return JSON.stringify({ format: "sheetwise-job", version: 1, name: "Tiles", goal: "most-value", sheets, parts });
}
