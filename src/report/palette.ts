import type { Job } from "../core/job.ts";

export type Theme = "light" | "dark";

/** Hues after Okabe and Ito and Paul Tol, made for colour-blind readers. Red is kept for defects. */
const HUES: Record<Theme, readonly string[]> = {
  light: ["#56b4e9", "#e69f00", "#009e73", "#cc79a7", "#f0e442", "#3d5fc4", "#999933", "#b5651d"],
  dark: ["#2b7aab", "#a8650f", "#0f7059", "#9a4f83", "#7f7418", "#3a479f", "#3f5526", "#68391f"],
};

/** Each round of the hues is mixed with the ground by another share. Labels stay readable on all of them. */
const TINTS: Record<Theme, { ground: string; shares: readonly number[] }> = {
  light: { ground: "#ffffff", shares: [0.56, 0.28, 0.74] },
  dark: { ground: "#1b1e24", shares: [0.92, 0.52, 0.72] },
};

function mix(colour: string, ground: string, share: number): string {
  const channel = (hex: string, at: number): number => parseInt(hex.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) => Math.round(channel(colour, at) * share + channel(ground, at) * (1 - share)));
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

function fillsOf(theme: Theme): string[] {
  const { ground, shares } = TINTS[theme];
  return shares.flatMap((share) => HUES[theme].map((hue) => mix(hue, ground, share)));
}

const FILLS: Record<Theme, readonly string[]> = { light: fillsOf("light"), dark: fillsOf("dark") };

/** Ids that count up (p1, p2 or A, B) take the colours in turn, so that they do not clash. Others are hashed. */
function slotOf(id: string): number {
  const [, stem = id, digits] = /^(\D*)(\d{1,9})$/.exec(id) ?? [];
  if (digits !== undefined)
    return Number(digits) - 1 + FILLS.light.length + (/^(p|part)?\W?$/i.test(stem) ? 0 : hash(stem));
  if (/^[a-z]$/i.test(id)) return parseInt(id, 36) - 10;
  return hash(id);
}

function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return value >>> 8;
}

/** Follows from the id alone, so no edit to the rest of the job changes a part's colour. */
export function partColour(_job: Job, partId: string, theme: Theme): string {
  return FILLS[theme][slotOf(partId) % FILLS[theme].length];
}

/** The colours of everything in a drawing but its parts. */
export interface Inks {
  readonly backdrop: string;
  readonly sheet: string;
  readonly outline: string;
  readonly trim: string;
  readonly hatch: string;
  readonly offcut: string;
  readonly offcutEdge: string;
  readonly defect: string;
  readonly cut: string;
  readonly text: string;
  readonly quietText: string;
  readonly rule: string;
  readonly accent: string;
  readonly onAccent: string;
  readonly guide: string;
}

export const INKS: Record<Theme, Inks> = {
  light: {
    backdrop: "#f3f4f6",
    sheet: "#ffffff",
    outline: "#7c8491",
    trim: "#d9dce1",
    hatch: "#c3c8d0",
    offcut: "#eef7f0",
    offcutEdge: "#3f8f5b",
    defect: "#d4202c",
    cut: "#222833",
    text: "#12161d",
    quietText: "#5b6370",
    rule: "#c9cdd4",
    accent: "#2f5bea",
    onAccent: "#ffffff",
    guide: "#d6249f",
  },
  dark: {
    backdrop: "#111317",
    sheet: "#1f2229",
    outline: "#6f7785",
    trim: "#383d47",
    hatch: "#444a56",
    offcut: "#1e2c25",
    offcutEdge: "#6cc08a",
    defect: "#ff6369",
    cut: "#d5d9e0",
    text: "#f7f8fa",
    quietText: "#9ba3b0",
    rule: "#3a3f49",
    accent: "#94aeff",
    onAccent: "#0d1424",
    guide: "#ff7ad1",
  },
};

export interface LineStyle {
  readonly width: number;
  readonly dash: readonly number[];
}

/** Weight and dashes tell the levels apart, so they survive a black and white print. The last serves all deeper ones. */
export const CUT_STYLES: readonly LineStyle[] = [
  { width: 2.5, dash: [] },
  { width: 1.5, dash: [] },
  { width: 1, dash: [7, 4] },
  { width: 1, dash: [7, 3, 1, 3] },
  { width: 1, dash: [1.5, 2.5] },
];

export function cutStyle(level: number): LineStyle {
  return CUT_STYLES[Math.max(1, Math.min(level, CUT_STYLES.length)) - 1];
}
