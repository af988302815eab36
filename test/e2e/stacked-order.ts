/**
 * A job and its valid plan, as files hold them. Each used sheet gives a pane of stack A and then one of stack B, in
 * two cuts. Each sheet has a speck of 2 mm in its waste, and one more sheet is left unused.
 */
export function stackedOrder(used = 3) {
  const size = { width: 6000, height: 3000 };
  const defects = [{ x: 5000, y: 1500, width: 2, height: 2 }];
  const sheets = Array.from({ length: used + 1 }, (_, index) => ({ id: `S${index + 1}`, ...size, defects }));
  const parts = sheets
    .slice(1)
    .flatMap((_, index) =>
      ["A", "B"].map((stack) => ({ id: stack + (index + 1), width: 2000, height: 3000, stack, sequence: 10 * index })),
    );
  const strip = (at) => ({ x: at * 2000, y: 0, width: 2000, height: 3000 });
  const layouts = sheets.slice(0, used).map(({ id }, index) => {
    const panes = ["A", "B"].map((stack, at) => ({ kind: "part", part: stack + (index + 1), ...strip(at) }));
    const children = [...panes, { kind: "waste", ...strip(2) }];
    return { sheet: id, count: 1, root: { kind: "cut", direction: "vertical", x: 0, y: 0, ...size, children } };
  });
  const summary = { value: used * 12e6, cost: used * 18e6, sheets: used, waste: used * 6e6, bound: null };
  return {
    job: { format: "sheetwise-job", version: 1, name: "Stacked", goal: "least-stock", sheets, parts },
    plan: { format: "sheetwise-plan", version: 1, status: "feasible", layouts, summary },
  };
}
