/*
 * Engines differ in the last digits of Math.exp, Math.log and **, and a search would then take another path
 * in the browser than in Node. These use only operations that IEEE 754 fixes, and are good to about 1%.
 */

export function roughExp(x: number): number {
  let result = Math.max(0, 1 + x / 1024);
  for (let squarings = 0; squarings < 10; squarings++) result *= result;
  return result;
}

export function roughLog(x: number): number {
  let root = x;
  for (let roots = 0; roots < 10; roots++) root = Math.sqrt(root);
  return (root - 1) * 1024;
}

export function roughPower(base: number, exponent: number): number {
  return roughExp(exponent * roughLog(base));
}
