// The solvers' hot loops, in AssemblyScript. `Kernels` in src/solvers/single-sheet/kernels/workspace.ts has their types.
export { fillWidth, startTable } from "./clean-table";
export { fillColumn } from "./line-grid";
