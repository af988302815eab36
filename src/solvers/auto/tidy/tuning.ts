/** A search cannot pause while a sheet is tidied, so one with more parts is tried in one arrangement only. */
export const MOST_PARTS_TO_REARRANGE = 1000;
/** Filling strips afresh takes time for each pair of a piece and a strip. */
export const MOST_PIECES_TO_REFILL = 300;
/** Between two pauses: enough that an everyday plan is tidied in one go. */
export const NODES_PER_STEP = 6000;
