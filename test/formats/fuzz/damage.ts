import type { Random } from "../../../src/solvers/shared/random.ts";

const NUMBERS = [0, -1, 1, 2, 3, 7, 0.5, 1e-7, 1e-6, 0.015625, 19.99, 150, 999.999999, 1e6, 1e9, 1e15, 2 ** 53, 1e308];
const WORDS = ["", " ", "__proto__", "constructor", "toString", "\0", "\ud800", "cut", "part", "waste", "last-strip"];
const VALUES = [null, true, false, [], {}, [[]], [null], { toString: 1 }, ...NUMBERS, ...WORDS];
const SCRAPS = [
  ...`"',;\t|\n\r .-/\\{}[]<>&#=%x0½′\ufeff`,
  "1e99",
  "9".repeat(30),
  "1/0",
  "mm",
  "ft",
  "&#x0;",
  ...WORDS,
];

export function pick<T>(random: Random, choices: readonly T[]): T {
  return choices[random.below(choices.length)];
}

/** Every list or object in a value, with each of its keys. */
function placesIn(value) {
  if (typeof value !== "object" || value === null) return [];
  return Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])]);
}

/** A copy with a few fields changed. Most changes keep the type, so that they get past the schema. */
export function damagedJson(random: Random, sound: unknown) {
  const copy = structuredClone(sound);
  for (let left = 1 + random.below(3); left > 0; left--) {
    const places = placesIn(copy);
    if (places.length === 0) break;
    const [holder, key] = pick(random, places);
    const value = holder[key];
    const others = places.map(([other, at]) => other[at]).filter((other) => typeof other === typeof value);
    const way = random.below(8);
    if (way === 0 && Array.isArray(holder)) holder.splice(Number(key), 1);
    else if (way === 0) delete holder[key];
    else if (way === 1 && Array.isArray(holder)) holder.push(structuredClone(value));
    else if (way === 2) holder[key] = structuredClone(pick(random, VALUES));
    else if (typeof value === "number" && way < 6) holder[key] = pick(random, [...NUMBERS, value + 1, -value]);
    else holder[key] = structuredClone(pick(random, others));
  }
  return copy;
}

export function damagedText(random: Random, sound: string): string {
  let text = sound;
  for (let left = 1 + random.below(3); left > 0; left--) {
    const [at, from] = [random.below(text.length + 1), random.below(text.length + 1)];
    if (random.below(2) === 0) {
      text = text.slice(0, at) + text.slice(at).replace(/\d+/, String(pick(random, NUMBERS)));
    } else {
      const added = pick(random, ["", pick(random, SCRAPS), text.slice(from, from + random.below(40))]);
      text = text.slice(0, at) + added + text.slice(at + pick(random, [0, 0, 1, 1, 2, 10, 1000]));
    }
  }
  return text;
}

export function damagedBytes(random: Random, sound: Uint8Array): Uint8Array {
  const bytes = sound.slice(0, random.below(10) === 0 ? random.below(sound.length) : sound.length);
  for (let left = 1 + random.below(4); left > 0; left--) {
    bytes[random.below(bytes.length)] = pick(random, [0, 255, random.below(256)]);
  }
  return bytes;
}
