export const MOST_STAGES = 8;
