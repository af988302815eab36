/** A small instance in the files of the ROADEF 2018 challenge. */
export const CHALLENGE = {
  "T1_batch.csv": "ITEM_ID;LENGTH_ITEM;WIDTH_ITEM;STACK;SEQUENCE\n0;1000;3210;0;1\n1;800;3210;0;2\n",
  "T1_defects.csv": "DEFECT_ID;PLATE_ID;X;Y;WIDTH;HEIGHT\n0;0;5000.0;300.0;2.0;1.0\n1;1;40.0;50.0;3.0;3.0\n",
  "global_param.csv": "NAME;VALUE\nnPlates;3\nwidthPlates;6000\nheightPlates;3210\nminWaste;25\n",
};

/** A solution of it that cuts the items in this order, each as a strip. Only 0, 1 keeps the stack's sequence. */
export function solution(first: number, second: number) {
  const widths = [1000, 800];
  return [
    "PLATE_ID;NODE_ID;X;Y;WIDTH;HEIGHT;TYPE;CUT;PARENT",
    "0;0;0;0;6000;3210;-2;0;",
    `0;1;0;0;${widths[first]};3210;${first};1;0`,
    `0;2;${widths[first]};0;${widths[second]};3210;${second};1;0`,
    "0;3;1800;0;4200;3210;-3;1;0\n",
  ].join("\n");
}
