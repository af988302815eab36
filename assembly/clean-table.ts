import { entry, intAt, raise, raiseTwo, setInt } from "./arrays";

// The arrays of the table in hand. `CleanTable` says what they hold.
let stride = 0;
let values: usize = 0;
let itemValues: usize = 0;
/** What the prime heights of the width in hand are worth. */
let primeValues: usize = 0;
let widths: usize = 0;
let widthFloor: usize = 0;
let heights: usize = 0;
let heightFloor: usize = 0;
let primeAtHeightsStart: usize = 0;
let primeAtHeights: usize = 0;
let primeHeightsStart: usize = 0;
let primeHeights: usize = 0;

/** `arrays` lists their addresses, in the order above. */
export function startTable(heightCount: i32, arrays: usize): void {
  stride = heightCount;
  values = intAt(arrays, 0);
  itemValues = intAt(arrays, 1);
  primeValues = intAt(arrays, 2);
  widths = intAt(arrays, 3);
  widthFloor = intAt(arrays, 4);
  heights = intAt(arrays, 5);
  heightFloor = intAt(arrays, 6);
  primeAtHeightsStart = intAt(arrays, 7);
  primeAtHeights = intAt(arrays, 8);
  primeHeightsStart = intAt(arrays, 9);
  primeHeights = intAt(arrays, 10);
  memory.fill(values, 0, stride << 3);
  memory.fill(primeAtHeightsStart, 0, 8);
  memory.fill(primeHeightsStart, 0, 8);
}

/** Fills the cells of width index `i`, after all narrower ones. Returns the number of sums tried. */
export function fillWidth(i: i32, idealPerHeight: f64, mostLoss: f64): f64 {
  return joinSideBySide(i) + stack(i, idealPerHeight, mostLoss);
}

/** Fills the cells with what vertical cuts give. */
function joinSideBySide(i: i32): f64 {
  const row = entry(values, i * stride);
  const width = intAt(widths, i);
  memory.copy(row, entry(values, (i - 1) * stride), stride << 3);
  const list = primeAtHeights;
  let sums: i64 = 0;
  for (let strip = 1; strip < i && 2 * intAt(widths, strip) <= width;) {
    const first = intAt(primeAtHeightsStart, strip);
    const end = intAt(primeAtHeightsStart, strip + 1);
    if (first === end) {
      // All the widths up to the next prime one start their lists here.
      strip = nextPrimeWidth(strip, i, first);
      continue;
    }
    sums += 2 + end - first;
    const stripRow = entry(values, strip * stride);
    const restRow = entry(values, intAt(widthFloor, width - intAt(widths, strip)) * stride);
    const lowest = intAt(list, first);
    const highest = intAt(list, end - 1);
    if (highest - lowest < 4 * (end - first)) {
      // Where primes lie this close, every height two at a time is quicker than picking them out.
      const last = entry(0, highest);
      for (let at = entry(0, lowest); at < last; at += 16) {
        raiseTwo(row + at, f64x2.add(v128.load(stripRow + at), v128.load(restRow + at)));
      }
      raise(row + last, load<f64>(stripRow + last) + load<f64>(restRow + last));
    } else {
      for (let k = first; k < end; k++) {
        const at = entry(0, intAt(list, k));
        raise(row + at, load<f64>(stripRow + at) + load<f64>(restRow + at));
      }
    }
    strip++;
  }
  return sums as f64;
}

/** The first width index from `low` whose list ends past `start`, or else `high`. */
function nextPrimeWidth(low: i32, high: i32, start: i32): i32 {
  while (low < high) {
    const middle = (low + high) >> 1;
    if (intAt(primeAtHeightsStart, middle + 1) > start) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Completes them with horizontal cuts and single items, and notes the primes. */
function stack(i: i32, idealPerHeight: f64, mostLoss: f64): f64 {
  const row = entry(values, i * stride);
  const first = intAt(primeHeightsStart, i);
  const primes = primeHeights + ((first as usize) << 2);
  const floor = heightFloor;
  const worth = primeValues;
  let primeAtEnd = intAt(primeAtHeightsStart, i);
  let count = 0;
  let half = 0;
  let sums: i64 = 0;
  for (let j = 1; j < stride; j++) {
    const height = intAt(heights, j);
    while (half < count && 2 * intAt(primes, half) <= height) half++;
    let most = f64x2.splat(load<f64>(entry(row, j - 1)));
    for (let k = 0; k + 1 < half; k += 2) {
      const rest = v128.load64_zero(entry(row, intAt(floor, height - intAt(primes, k))));
      const rests = v128.load64_lane(entry(row, intAt(floor, height - intAt(primes, k + 1))), rest, 1);
      most = f64x2.pmax(most, f64x2.add(rests, v128.load(entry(worth, k))));
    }
    if (half & 1) {
      const rest = load<f64>(entry(row, intAt(floor, height - intAt(primes, half - 1))));
      most = f64x2.pmax(most, f64x2.splat(rest + load<f64>(entry(worth, half - 1))));
    }
    sums += half;
    const stacked = max(f64x2.extract_lane(most, 0), f64x2.extract_lane(most, 1));
    const joined = load<f64>(entry(row, j));
    const best = max(max(joined, stacked), load<f64>(entry(itemValues, j)));
    store<f64>(entry(row, j), best);
    if (idealPerHeight * height - best > mostLoss) continue;
    if (best > joined) setInt(primeAtHeights, primeAtEnd++, j);
    if (best > stacked) {
      store<f64>(entry(worth, count), best);
      setInt(primes, count++, height);
    }
  }
  setInt(primeAtHeightsStart, i + 1, primeAtEnd);
  setInt(primeHeightsStart, i + 1, first + count);
  return sums as f64;
}
