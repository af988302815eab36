import { DOMParser } from "@xmldom/xmldom";
import DxfParser from "dxf-parser";
import Papa from "papaparse";
import readXlsxFile from "read-excel-file/node";
import { writePlanFile } from "../../src/report/plan-files.ts";

/** An export's whole text, or its bytes. */
export async function fileOf(job, plan, request) {
  const content = await writePlanFile(job, plan, request);
  return content instanceof Uint8Array ? content : [...content].join("");
}

const tidy = (numbers) => numbers.map((number) => Number(number.toFixed(5)) + 0);

export function readSvg(text) {
  const onError = (level, message) => {
    if (level !== "warning") throw new Error(message);
  };
  const document = new DOMParser({ onError }).parseFromString(text, "image/svg+xml");
  const all = (id, tag) => [...(document.getElementById(id)?.getElementsByTagName(tag) ?? [])];
  const numbers = (element, ...names) => names.map((name) => Number(element.getAttribute(name)));
  /** From the sheet's bottom-left corner, with y upwards. */
  function rects(layer, layout) {
    const [left, top, height] = numbers(all(`sheet-${layout}`, "rect")[0], "x", "y", "height");
    return all(`${layer}-${layout}`, "rect")
      .filter((rect) => rect.getAttribute("class") !== "waste")
      .map((rect) => numbers(rect, "x", "y", "width", "height"))
      .map(([x, y, w, h]) => tidy([x - left, top + height - y - h, w, h]))
      .sort();
  }
  return {
    root: document.documentElement,
    all,
    numbers,
    rects,
    texts: (id) => all(id, "text").map((t) => t.textContent),
  };
}

export function readDxf(text) {
  const { header, tables, entities } = new DxfParser().parseSync(text);
  const on = (layer) => entities.filter((entity) => entity.layer === layer);
  const boxes = (layer) => on(layer).map(({ vertices: [a, , c] }) => [a.x, a.y, c.x - a.x, c.y - a.y]);
  /** Those that lie on the nth sheet, from its corner. */
  function rects(layer, layout) {
    const [left, bottom, width, height] = boxes("SHEET")[layout - 1];
    return boxes(layer)
      .map(([x, y, w, h]) => tidy([x - left, y - bottom, w, h]))
      .filter(([x, y]) => x >= 0 && y >= 0 && x < width && y < height)
      .sort();
  }
  return { header, layers: Object.keys(tables.layer.layers), on, boxes, rects };
}

export function readCsv(text) {
  const { data, errors } = Papa.parse(text, { header: true, delimiter: ",", skipEmptyLines: true });
  if (errors.length > 0) throw new Error(errors[0].message);
  return data;
}

/** Each worksheet's rows as objects, by its name. */
export async function readXlsx(bytes) {
  const sheets = await readXlsxFile(Buffer.from(bytes));
  const objects = ([headers, ...rows]) => rows.map((row) => Object.fromEntries(headers.map((h, at) => [h, row[at]])));
  return Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, objects(data)]));
}
