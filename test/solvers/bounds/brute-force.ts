import { areaOf, endOf, extentOf, overlaps, sliceOf, startOf, turned } from "../../../src/core/geometry.ts";
import { cutSize, mustStayWhole, partValue, sheetCost, usableDefects, usableRect } from "../../../src/core/job.ts";
import { MILLIONTHS } from "../../../src/core/length.ts";

/*
 * The best plan of a tiny job in whole units, under every rule. It tries every cut tree, with the real kerf
 * and its slivers, and shares no reasoning with the solvers.
 *
 * A haul is a count for each part, as one number in mixed radix. Counts are enough to hold stacks to their order:
 * one haul may follow another unless it has a part that belongs before one of the other's.
 */

/** Null if the job has too many hauls. `waste` is only the least where the last strip is kept. */
export function bestPlan(job, mostHauls = 100) {
  const total = { value: 0, parts: 0, cost: 0, waste: 0 };
  for (const material of new Set(job.parts.map((part) => part.material))) {
    const own = (entry) => entry.material === material;
    const single = { ...job, parts: job.parts.filter(own), sheets: job.sheets.filter(own) };
    const hauls = haulsOf(single, mostHauls);
    if (!hauls) return null;
    const best = bestOfMaterial(single, hauls);
    for (const figure of Object.keys(total)) total[figure] += best[figure];
  }
  return total;
}

function haulsOf({ parts, sheets }, mostHauls) {
  const room = sheets.reduce((sum, sheet) => sum + areaOf(sheet) * (sheet.quantity ?? 0), 0);
  const caps = parts.map((part) => part.quantity ?? Math.floor(room / areaOf(cutSize(part))) + 1);
  const units = caps.map((_, index) => caps.slice(0, index).reduce((product, cap) => product * (cap + 1), 1));
  const size = caps.reduce((product, cap) => product * (cap + 1), 1);
  if (size > mostHauls) return null;
  const counts = Array.from({ length: size }, (_, haul) =>
    caps.map((cap, at) => Math.floor(haul / units[at]) % (cap + 1)),
  );
  const isBefore = (a, b) => a.stack !== null && a.stack === b.stack && a.sequence < b.sequence;
  const mayFollow = counts.map((first) =>
    counts.map((second) =>
      parts.every(
        (part, at) =>
          first[at] + second[at] <= caps[at] &&
          (second[at] === 0 || !parts.some((other, k) => first[k] > 0 && isBefore(part, other))),
      ),
    ),
  );
  const passesOver = (haul) =>
    parts.some(
      (part, at) =>
        counts[haul][at] < (part.quantity ?? Infinity) &&
        parts.some((other, k) => counts[haul][k] > 0 && isBefore(part, other)),
    );
  const sum = (haul, figureOf) => parts.reduce((total, part, at) => total + counts[haul][at] * figureOf(part), 0);
  return { units, mayFollow, passesOver, sum };
}

function bestOfMaterial(job, hauls) {
  const { sheets, rules, goal } = job;
  const yields = sheets.map((sheet) => yieldsOf(job, sheet, hauls));
  let best = { value: 0, parts: 0, cost: 0, waste: 0 };
  const consider = (haul, used, offcut) => {
    if (goal === "most-value" && hauls.passesOver(haul)) return;
    const over = (figureOf) => sheets.reduce((total, sheet, at) => total + used[at] * figureOf(sheet), 0);
    const plan = {
      value: hauls.sum(haul, partValue),
      parts: hauls.sum(haul, () => 1),
      cost: over(sheetCost),
      waste: over(areaOf) - hauls.sum(haul, (part) => areaOf(cutSize(part))) - offcut,
    };
    const byStock = goal === "least-stock" ? best.parts - plan.parts || plan.cost - best.cost : 0;
    if ((best.value - plan.value || byStock || plan.waste - best.waste) < 0) best = plan;
  };
  const seen = new Set();
  const extend = (haul, used) => {
    if (seen.has(`${haul} ${used}`)) return;
    seen.add(`${haul} ${used}`);
    for (const [at, { quantity }] of sheets.entries()) {
      if (used[at] === quantity) continue;
      for (const [more, offcut] of yields[at]) {
        const isPassedOver = rules.sheetsInOrder && quantity !== null;
        if (!hauls.mayFollow[haul][more] || (more === 0 && !isPassedOver)) continue;
        const after = used.with(at, used[at] + 1);
        consider(haul + more, after, offcut);
        extend(haul + more, after);
      }
      if (rules.sheetsInOrder) break;
    }
  };
  extend(0, Array(sheets.length).fill(0));
  return best;
}

/** Each haul that one sheet can give, with the area of the largest last strip that it can leave. */
function yieldsOf({ parts, rules }, sheet, hauls) {
  const { kerf, stages, extraCut, minWaste } = rules;
  const root = usableRect(sheet, rules);
  if (root.width <= 0 || root.height <= 0) return new Map();
  const defects = usableDefects(sheet, rules);
  const whole = defects.filter((defect) => mustStayWhole(defect, rules));
  const widestSliver = minWaste > 0 ? 0 : kerf;
  const keep = (found, haul, offcut) => found.set(haul, Math.max(offcut, found.get(haul) ?? 0));
  const mayBeWaste = (piece) => Math.min(piece.width, piece.height) >= minWaste;

  const partsFilling = (piece) =>
    parts.flatMap((part, at) => {
      const { width, height } = cutSize(part);
      const fills = (across, up) => across === piece.width && up === piece.height;
      const isClear = !defects.some((defect) => overlaps(defect, piece));
      return isClear && (fills(width, height) || (part.rotate && fills(height, width))) ? [hauls.units[at]] : [];
    });

  /** The piece as a child of a cut node at this level. */
  function child(piece, direction, level, mustBeLeaf) {
    const found = new Map(mayBeWaste(piece) ? [[0, 0]] : []);
    const extent = extentOf(piece, direction);
    if (level === 1 && (extent < rules.minStrip || extent > (rules.maxStrip ?? Infinity))) return found;
    if (level === 2 && extent < rules.minSecond) return found;
    for (const haul of partsFilling(piece)) keep(found, haul, 0);
    if (!mustBeLeaf) for (const haul of cutNode(piece, turned(direction), level + 1).keys()) keep(found, haul, 0);
    return found;
  }

  const known = new Map();
  function remembered(name, piece, direction, level, solve) {
    const place = defects.some((defect) => overlaps(defect, piece)) ? `${piece.x} ${piece.y}` : "";
    const key = `${name} ${place} ${piece.width} ${piece.height} ${direction} ${stages === null ? Math.min(level, 3) : level}`;
    if (!known.has(key)) known.set(key, solve());
    return known.get(key);
  }

  /** Whether a cut, with any sliver, can take this slice away. */
  const mayVanish = (piece, direction, start, end) =>
    extentOf(piece, turned(direction)) <= (rules.maxCut ?? Infinity) &&
    !whole.some((defect) => overlaps(defect, sliceOf(piece, direction, start, end)));

  /** Past level 2 and with no limit on stages, a level that cuts nothing is of use only to turn, and only once. */
  function cutNode(piece, direction, level, mayPass = true) {
    return remembered(mayPass ? "node" : "cut", piece, direction, level, () => {
      if (stages !== null && level > stages) return extraNode(piece, direction, level);
      const found = new Map();
      const [start, end] = [startOf(piece, direction), endOf(piece, direction)];
      for (let first = start; first <= start + widestSliver && first < end; first += MILLIONTHS) {
        if (first > start && !mayVanish(piece, direction, start, first)) break;
        const isUncut = first === start && stages === null && level >= 3;
        const rest = sliceOf(piece, direction, first, end);
        for (const entry of isUncut ? divided(rest, direction, level) : row(rest, direction, level))
          keep(found, ...entry);
        if (isUncut && mayPass)
          for (const entry of cutNode(piece, turned(direction), level + 1, false)) keep(found, ...entry);
      }
      return found;
    });
  }

  /** The children from one that starts at the piece's near edge. */
  function row(piece, direction, level) {
    return remembered("row", piece, direction, level, () => {
      const found = new Map(divided(piece, direction, level));
      for (const haul of child(piece, direction, level).keys()) keep(found, haul, 0);
      if (level === 1 && rules.offcuts === "last-strip" && mayBeWaste(piece)) keep(found, 0, areaOf(piece));
      return found;
    });
  }

  /** Those of the rows whose first child ends before the piece does. */
  function divided(piece, direction, level) {
    return remembered("divided", piece, direction, level, () => {
      const found = new Map();
      const [start, end] = [startOf(piece, direction), endOf(piece, direction)];
      for (let cut = start + MILLIONTHS; cut < end; cut += MILLIONTHS) {
        const rests = end - cut <= widestSliver && mayVanish(piece, direction, cut, end) ? [[0, 0]] : [];
        for (let next = cut + kerf; next <= cut + kerf + widestSliver && next < end; next += MILLIONTHS) {
          if (mayVanish(piece, direction, cut, next))
            rests.push(...row(sliceOf(piece, direction, next, end), direction, level));
        }
        if (rests.length === 0) continue;
        for (const first of child(sliceOf(piece, direction, start, cut), direction, level).keys()) {
          for (const [rest, offcut] of rests) if (hauls.mayFollow[first][rest]) keep(found, first + rest, offcut);
        }
      }
      return found;
    });
  }

  /** One cut, with a piece on both sides of it or a sliver on one. */
  function extraNode(piece, direction, level) {
    const found = new Map();
    const [start, end] = [startOf(piece, direction), endOf(piece, direction)];
    const side = (from, to) =>
      to > from ? [...child(sliceOf(piece, direction, from, to), direction, level, true).keys()] : null;
    for (let cut = start - kerf; extraCut !== "none" && cut <= end; cut += MILLIONTHS) {
      const [near, far] = [side(start, cut), side(cut + kerf, end)];
      const isAllowed = (near && far) || ((near || far) && widestSliver > 0);
      if (!isAllowed || !mayVanish(piece, direction, cut, cut + kerf)) continue;
      for (const first of near ?? [0]) {
        for (const second of far ?? [0]) {
          const freesOnePart = (first === 0) !== (second === 0);
          if (hauls.mayFollow[first][second] && (freesOnePart || extraCut === "split")) keep(found, first + second, 0);
        }
      }
    }
    return found;
  }

  const found = new Map(mayBeWaste(root) ? [[0, 0]] : []);
  for (const haul of partsFilling(root)) keep(found, haul, 0);
  for (const direction of rules.firstCut === "any" ? ["vertical", "horizontal"] : [rules.firstCut]) {
    for (const entry of cutNode(root, direction, 1)) keep(found, ...entry);
  }
  return found;
}
