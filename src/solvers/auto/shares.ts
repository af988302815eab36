/** Of the whole time, for the bound beside the tree search. */
export const BOUND = 0.02;
/** Of a lane's time, on a small job. */
export const BUILDS = { alone: 0.7, besideOthers: 0.95 };
