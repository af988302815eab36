// Readers that know only the files, with field positions of their own, and the job for what the ids name.
import Papa from "papaparse";
import { cutAround } from "../../../src/core/cut-tree/normal-form.ts";
import { wasteOf } from "../../../src/core/cut-tree/tree.ts";
import { sliceOf, startOf, turned } from "../../../src/core/geometry.ts";
import { usableRect } from "../../../src/core/job.ts";

const lengthIn = (job) => (text) => Math.round(Number(text) * (job.unit === "cm" ? 1e5 : 1e6));

/** Takes the rows of this level and below off the list. */
function divided(rect, direction, level, rows, kerf) {
  const pieces = [];
  for (let start = startOf(rect, direction); rows[0]?.level === level;) {
    const { size, leaf } = rows.shift();
    const box = sliceOf(rect, direction, start, start + size);
    pieces.push(rows[0]?.level > level ? divided(box, turned(direction), level + 1, rows, kerf) : leaf(box));
    start += size + kerf;
  }
  return cutAround(rect, direction, pieces, kerf);
}

function partLeaf(id, width, height) {
  return (box) => {
    const rotated = box.width !== width;
    if ((rotated ? [box.height, box.width] : [box.width, box.height]).join() !== [width, height].join()) {
      throw new Error(`${id} is not cut at its listed size`);
    }
    return { ...box, kind: "part", part: id, rotated };
  };
}

export const ptxRecords = (text) => Papa.parse(text.trimEnd(), { delimiter: ",", newline: "\r\n" }).data;

export function readPtx(job, text) {
  const length = lengthIn(job);
  const records = ptxRecords(text);
  const find = (name, index) => records.find((cells) => cells[0] === name && cells[2] === index);
  return records
    .filter(([name]) => name === "PATTERNS")
    .map(([, , pattern, boardIndex, type, run]) => {
      const [, , , sheet, material, width, height] = find("BOARDS", boardIndex);
      const [kerf, , ...trims] = find("MATERIALS", material).slice(7, 13).map(length);
      const [bottom, top, left, right] = type === "0" ? trims : [...trims.slice(2), ...trims.slice(0, 2)];
      const rect = { x: left, y: bottom, width: length(width) - left - right, height: length(height) - bottom - top };
      const leafOf = (part) => {
        if (part === "0") return wasteOf;
        if (part.startsWith("X")) return (box) => ({ ...box, kind: "offcut" });
        const required = find("PARTS_REQ", part);
        if (required[4] !== material) throw new Error(`Part ${part} is not of its board's material`);
        return partLeaf(find("PARTS_INF", part)[3], length(required[5]), length(required[6]));
      };
      const rows = records
        .filter((cells) => cells[0] === "CUTS" && cells[2] === pattern)
        .map((cells) => ({ level: Number(cells[5]) % 90, size: length(cells[6]), leaf: leafOf(cells[8]) }));
      return {
        sheet,
        count: Number(run),
        root: divided(rect, type === "0" ? "horizontal" : "vertical", 1, rows, kerf),
      };
    });
}

/** As the table sees each sheet: with no trim at the right or the top. */
export function readOtd(job, text) {
  const length = lengthIn(job);
  const value = (section, key) => new RegExp(`^${key}=(.*)`, "m").exec(section)[1];
  return text
    .split(/^\[Pattern\]/m)
    .slice(1)
    .map((sections) => {
      const [pattern, ...infos] = sections.split(/^\[Info\]/m);
      const [x, y, width, height] = ["TrimLeft", "TrimBottom", "Width", "Height"].map((key) =>
        length(value(pattern, key)),
      );
      const rows = Array.from(pattern.matchAll(/^ *([XYZWVA-E])=(\S+)(?: Info=(\d+))?/gm), ([, key, size, id]) => {
        const info = infos.find((each) => value(each, "Id") === id);
        const leaf = info
          ? partLeaf(value(info, "PosNo"), length(value(info, "SheetWidth")), length(value(info, "SheetHeight")))
          : wasteOf;
        return { level: "XYZWVABCDE".indexOf(key) + 1, size: length(size), leaf };
      });
      const sheet = value(pattern, "GlassDescription");
      const root = divided({ x, y, width: width - x, height: height - y }, "vertical", 1, rows, 0);
      const usable = usableRect(
        job.sheets.find(({ id }) => id === sheet),
        job.rules,
      );
      return { sheet, count: Number(value(pattern, "Pieces")), root: trimmed(root, usable) };
    });
}

/** Takes the far trims off the waste. A part stays as it is, so one that reaches into them fails the check. */
function trimmed(node, usable) {
  if (node.kind === "part") return node;
  const width = Math.min(node.width, usable.x + usable.width - node.x);
  const height = Math.min(node.height, usable.y + usable.height - node.y);
  const children = node.children
    ?.map((child) => trimmed(child, usable))
    .filter((each) => each.width > 0 && each.height > 0);
  return { ...node, width, height, ...(children && { children }) };
}
