const forbid = (name, comment, from, to) => ({ name, comment, severity: "error", from, to });
const packages = (names) => `(^|/)node_modules/(@types/)?(${names})/`;

module.exports = {
  forbidden: [
    forbid("no-cycles", "No module may depend on itself.", {}, { circular: true }),
    forbid("resolvable", "Every import must exist.", {}, { couldNotResolve: true }),
    forbid("core-alone", "core imports nothing of ours.", { path: "^src/core/" }, { path: "^src/(?!core/)" }),
    forbid(
      "only-core",
      "solvers, formats and report import only core.",
      { path: "^src/(solvers|formats|report)/" },
      { path: "^src/", pathNot: "^src/(core|$1)/" },
    ),
    forbid(
      "solvers-apart",
      "Engines, published methods and bounds share only what lies beside them.",
      { path: "^src/solvers/(engines/[^/]+|papers|bounds|model|runtime|columns|single-sheet|shared)/" },
      { path: "^src/solvers/(engines|papers|auto)/", pathNot: "^src/solvers/$1/" },
    ),
    forbid(
      "solvers-through-workers",
      "The page reaches solvers only through workers.",
      { path: "^src/app/" },
      { path: "^src/solvers/" },
    ),
    forbid(
      "konva-in-canvas",
      "Konva stays in app/canvas.",
      { path: "^src/(?!app/canvas/)" },
      { path: packages("konva|react-konva") },
    ),
    forbid(
      "react-in-canvas-and-ui",
      "React stays in app/canvas and app/ui, and in the entry that mounts them.",
      { path: "^src/(?!app/(canvas/|ui/|main\\.tsx))" },
      { path: packages("react|react-[^/]+|[^/]+-react") },
    ),
    forbid(
      "zustand-in-store",
      "zustand stays in app/store.",
      { path: "^src/(?!app/store/)" },
      { path: packages("zustand") },
    ),
    forbid(
      "node-on-the-node-side",
      "Only the command line, the library and their workers use Node.",
      { path: "^src/(?!cli/|workers/node/|index\\.ts)" },
      { dependencyTypes: ["core"] },
    ),
    forbid(
      "page-without-node",
      "The page imports nothing that is meant for Node.",
      { path: "^src/(app/|workers/(?!node/))" },
      { path: "^src/(cli/|workers/node/|index\\.ts)" },
    ),
    forbid("page-on-top", "Nothing imports the page.", { path: "^src/(?!app/)" }, { path: "^src/app/" }),
    forbid(
      "product-alone",
      "The product imports no test or tool.",
      { path: "^src/" },
      { path: "^(test|bench|tooling)/" },
    ),
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "node", "default", "types"],
    },
  },
};
