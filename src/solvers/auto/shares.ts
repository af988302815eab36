/** Of the whole time, for the bound beside the tree search. */
export const BOUND = 0.02;
/** The rest are shares of a lane's time. The main engines get what they leave. */
export const BUILDS = { alone: 0.7, besideOthers: 0.95 };
/** These weigh against all that, which counts as 1. */
export const STOCK = 0.4;
export const SHORTFALL = 0.1;
/** A better piece is at once a better plan under most-value. In an order it is only a step towards one. */
export const REWORK = { "most-value": 0.4, "least-stock": 0.15, onBusyLane: 0.015 };
/** Past this many parts with stacks, the tree search gains more from the time. */
export const MOST_STACKED_FOR_REWORK = 110;

export const lanesForBuilds = (lanes: number): number => Math.min(4, Math.max(1, Math.floor(lanes / 2)));
