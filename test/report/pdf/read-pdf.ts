import jsQR from "jsqr";
import { getDocumentProxy, getResolvedPDFJS } from "unpdf";

// PDF.js packs fonts with this, which Node 20 lacks.
ArrayBuffer.prototype.transferToFixedLength ??= function (length) {
  return this.slice(0, length);
};

/** Each page's size and texts as PDF.js reads them, in points from the top left corner. */
export async function readPdf(bytes: Uint8Array) {
  const pdf = await getDocumentProxy(bytes.slice());
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const [, , width, height] = page.view;
    const items = (await page.getTextContent()).items
      .filter(({ str }) => str?.trim())
      .map(({ str, transform: [a, b, , , x, y], width: length }) => {
        return { text: str, x, y: height - y, length, size: Math.hypot(a, b), turned: b !== 0 };
      });
    const text = items.map((item) => item.text).join(" ");
    pages.push({ width, height, items, text, page });
  }
  return pages;
}

/** Paints a page's filled rectangles at 300 dpi, and scans the code among them. */
export async function scanCode({ page, width, height }) {
  const { OPS } = await getResolvedPDFJS();
  const { fnArray, argsArray } = await page.getOperatorList();
  const scale = 300 / 72;
  const [across, down] = [Math.ceil(width * scale), Math.ceil(height * scale)];
  const pixels = new Uint8ClampedArray(4 * across * down).fill(255);
  const saved = [];
  let [dx, dy] = [0, 0];
  fnArray.forEach((operator, index) => {
    const args = argsArray[index];
    if (operator === OPS.save) saved.push([dx, dy]);
    else if (operator === OPS.restore) [dx, dy] = saved.pop();
    else if (operator === OPS.transform && args[3] === 1) [dx, dy] = [dx + args[4], dy + args[5]];
    else if (operator === OPS.constructPath && args[0] === OPS.fill) {
      // A rectangle is a move, three lines and a close: 13 numbers.
      const [path] = args[1];
      for (let at = 0; at < path.length; at += 13) {
        const [left, right] = [1, 7].map((offset) => Math.round((dx + path[at + offset]) * scale));
        const [top, bottom] = [2, 8].map((offset) => Math.round((dy + path[at + offset]) * scale));
        for (let y = top; y < bottom; y++) pixels.fill(0, 4 * (y * across + left), 4 * (y * across + right));
      }
    }
  });
  return jsQR(pixels, across, down)?.data;
}
