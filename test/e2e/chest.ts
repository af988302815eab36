/** Two chests of three drawers, with a spare front. */
export const CHEST = {
  ...{ format: "sheetwise-job", version: 1, name: "Chests", goal: "least-stock" },
  materials: [{ name: "Oak", thickness: 19, grain: true }],
  sheets: [{ id: "S", width: 2440, height: 1830, quantity: null, material: "Oak" }],
  parts: [
    { id: "low", name: "Deep drawer", width: 800, height: 300, quantity: 2, material: "Oak" },
    { id: "high", name: "Drawer", width: 800, height: 180, quantity: 5, material: "Oak" },
    { id: "side", name: "Side", width: 700, height: 450, quantity: 4, material: "Oak" },
  ],
  rules: { kerf: 3 },
};

export const CHEST_GROUP = { id: "Chest", direction: "horizontal", parts: ["low", "high", "high"], quantity: 2 };
