export const DEEPEST = 7;
