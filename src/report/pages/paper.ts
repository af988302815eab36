/** Pages are measured in points. */
export const INCH = 72;
export const MM = INCH / 25.4;

export const PAPERS = {
  a4: { width: 210 * MM, height: 297 * MM },
  letter: { width: 8.5 * INCH, height: 11 * INCH },
} as const;

export type Paper = keyof typeof PAPERS;
