// Not translated: the operators of a PDF.
import { PDFDocument } from "pdfkit";
import { toBytes } from "pdfkit/output";
import { figure, INK, startOffset, type Page, type Path, type Shape, type Text } from "../pages/page.ts";
import type { Typeface } from "./typeface.ts";

export function writePdf(title: string, pages: readonly Page[], typeface: Typeface): Promise<Uint8Array<ArrayBuffer>> {
  const info = { Title: title.replace(/[\p{Cc}\p{Cs}]/gu, " "), Creator: "Sheetwise" };
  const pdf = new PDFDocument({ autoFirstPage: false, font: null, pdfVersion: "1.4", info });
  const bytes = toBytes(pdf);
  const write = (shape: Shape): void => {
    if (shape.kind === "text") return writeText(pdf, shape, typeface);
    if (shape.kind === "path") return writePath(pdf, shape);
    pdf.addContent(`q 1 0 0 1 ${figure(shape.x)} ${figure(shape.y)} cm`);
    shape.shapes.forEach(write);
    pdf.addContent("Q");
  };
  for (const { width, height, shapes, bookmark } of pages) {
    pdf.addPage({ size: [width, height], margin: 0 });
    if (bookmark) pdf.outline.addItem(bookmark);
    shapes.forEach(write);
  }
  pdf.end();
  return bytes;
}

/** A grey is given as a grey, so that a colour printer does not mix it from its colours. */
function colourOperator(colour: string, use: "fill" | "stroke"): string {
  const [red, green, blue] = [1, 3, 5].map((at) => (parseInt(colour.slice(at, at + 2), 16) / 255).toFixed(3));
  const operator = red === green && green === blue ? `${red} g` : `${red} ${green} ${blue} rg`;
  return use === "fill" ? operator : operator.toUpperCase();
}

/** In one piece of content, which is several times faster than a call to PDFKit for each point. */
function writePath(pdf: PDFDocument, { boxes, lines, fill, stroke, width = 1, dash, opacity, isRound }: Path): void {
  if (boxes.length + lines.length === 0) return;
  const operators: string[] = [];
  if (fill) operators.push(colourOperator(fill, "fill"));
  if (stroke) operators.push(colourOperator(stroke, "stroke"), `${figure(width)} w`);
  if (dash?.length) operators.push(`[${dash.map(figure).join(" ")}] 0 d`);
  if (isRound) operators.push("1 J 1 j");
  for (const box of boxes) {
    const [left, top, right, bottom] = [box.left, box.top, box.right, box.bottom].map(figure);
    operators.push(`${left} ${top} ${figure(right - left)} ${figure(bottom - top)} re`);
  }
  for (const line of lines) {
    for (let at = 0; at < line.length; at += 2) {
      operators.push(`${figure(line[at])} ${figure(line[at + 1])} ${at === 0 ? "m" : "l"}`);
    }
  }
  pdf.addContent("q");
  if (opacity !== undefined) pdf.strokeOpacity(opacity);
  pdf.addContent(`${operators.join("\n")} ${fill && stroke ? "B" : fill ? "f" : "S"} Q`);
}

function writeText(pdf: PDFDocument, shape: Text, typeface: Typeface): void {
  const { text, x, y, size, strong = false, colour = INK.black, turned } = shape;
  if (text === "") return;
  pdf.addContent(`q ${turned ? "0 -1 1 0" : "1 0 0 1"} ${figure(x)} ${figure(y)} cm ${colourOperator(colour, "fill")}`);
  let along = startOffset(shape, typeface.measure);
  for (const run of typeface.runs(text, strong)) {
    pdf.font(run.font, size).text(run.text, along, 0, { lineBreak: false, baseline: "alphabetic" });
    along += typeface.measure(run.text, strong) * size;
  }
  pdf.addContent("Q");
}
