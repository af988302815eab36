import type { Job, Part } from "../core/job.ts";
import { onceFor } from "../core/once-for.ts";
import { stacksOf } from "./stacks.ts";

export type Theme = "light" | "dark";
/** What the colour of a part stands for. */
export type Colouring = "part" | "stack";

/**
 * Hues after Okabe and Ito and Paul Tol, shifted so that their first tints stay apart in each kind of dichromacy.
 * Red is kept for defects.
 */
const HUES: Record<Theme, readonly string[]> = {
  light: ["#58b3f8", "#e6a100", "#00a96e", "#c378ac", "#efe24d", "#3e5dc4", "#9e9e33", "#a64e23"],
  dark: ["#247eb5", "#975c2a", "#0f6b5c", "#955487", "#897407", "#3849a3", "#3b5231", "#65390d"],
};

/** Each round of the hues is mixed with the ground by another share. Labels stay readable on all of them. */
const TINTS: Record<Theme, { ground: string; shares: readonly number[] }> = {
  light: { ground: "#ffffff", shares: [0.56, 0.28, 0.74] },
  dark: { ground: "#1b1e24", shares: [0.92, 0.52, 0.72] },
};

export function mix(colour: string, ground: string, share: number): string {
  const channel = (hex: string, at: number): number => parseInt(hex.slice(at, at + 2), 16);
  const mixed = [1, 3, 5].map((at) => Math.round(channel(colour, at) * share + channel(ground, at) * (1 - share)));
  return `#${mixed.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

function fillsOf(theme: Theme): string[] {
  const { ground, shares } = TINTS[theme];
  return shares.flatMap((share) => HUES[theme].map((hue) => mix(hue, ground, share)));
}

const FILLS: Record<Theme, readonly string[]> = { light: fillsOf("light"), dark: fillsOf("dark") };

/** Ids that count up (p1, p2 or A, B) take the colours in turn. Null for any other id. */
function countedSlot(id: string): number | null {
  const [, digits] = /^(?:p|part)?\W?(\d{1,9})$/i.exec(id) ?? [];
  if (digits !== undefined) return (Number(digits) - 1 + FILLS.light.length) % FILLS.light.length;
  return /^[a-z]$/i.test(id) ? (parseInt(id, 36) - 10) % FILLS.light.length : null;
}

function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return value >>> 8;
}

/** A part takes the colour that its id suggests or, if that is taken, a free one of the earliest round of hues. */
const slotsOf = onceFor((parts: readonly Part[]): Map<string, number> => {
  const slots = new Map<string, number>();
  const free = new Set(FILLS.light.keys());
  const hues = HUES.light.length;
  for (const { id } of parts) {
    const slot = countedSlot(id);
    if (slot !== null && free.delete(slot)) slots.set(id, slot);
  }
  for (const { id } of parts) {
    if (slots.has(id) || free.size === 0) continue;
    const rank = (slot: number): number => slot - (slot % hues) + ((slot + hash(id)) % hues);
    const slot = [...free].reduce((best, other) => (rank(other) < rank(best) ? other : best));
    free.delete(slot);
    slots.set(id, slot);
  }
  return slots;
});

/** No two parts share a colour until the colours run out. */
export function partColour({ parts }: Job, partId: string, theme: Theme): string {
  return FILLS[theme][slotsOf(parts).get(partId) ?? countedSlot(partId) ?? hash(partId) % FILLS[theme].length];
}

export function stackColour(index: number, theme: Theme): string {
  return FILLS[theme][index % FILLS[theme].length];
}

/** Gives each part's fill by its id. By stack, a part in no stack is grey. */
export function partFills(job: Job, theme: Theme, colouring: Colouring): (partId: string) => string {
  if (colouring === "part") return (partId) => partColour(job, partId, theme);
  const { places } = stacksOf(job);
  return (partId) => {
    const place = places.get(partId);
    return place ? stackColour(place.index, theme) : INKS[theme].trim;
  };
}

const LIGHT_INKS = {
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
};

/** The colours of everything in a drawing but its parts. */
export type Inks = Readonly<typeof LIGHT_INKS>;

export const INKS: Record<Theme, Inks> = {
  light: LIGHT_INKS,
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

export interface BandStyle extends LineStyle {
  readonly colour: string;
}

const BAND_COLOURS: Record<Theme, readonly string[]> = {
  light: ["#8a3d0c", "#1c3f9e", "#7a1f78", "#075c48", "#3d4350"],
  dark: ["#ffc58a", "#b4d0ff", "#f5b5f0", "#a2f0d3", "#ffffff"],
};
const BAND_DASHES: readonly (readonly number[])[] = [[], [16, 2], [2, 2], [9, 2, 3, 2]];

/** Bands differ by dashes as well as by colour, for a black and white print. */
export function bandStyle(index: number, theme: Theme): BandStyle {
  const colours = BAND_COLOURS[theme];
  return { colour: colours[index % colours.length], width: 3, dash: BAND_DASHES[index % BAND_DASHES.length] };
}

export function cutStyle(level: number): LineStyle {
  return CUT_STYLES[Math.max(1, Math.min(level, CUT_STYLES.length)) - 1];
}
