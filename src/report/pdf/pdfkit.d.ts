// What we use of PDFKit. Its published types would bring in Node's, which this folder must compile without.

declare module "pdfkit" {
  import type { Font } from "fontkit";

  export class PDFDocument {
    constructor(options: { autoFirstPage: false; font: null; pdfVersion: "1.4"; info: Record<string, string> });
    readonly outline: { addItem(title: string): unknown };
    addPage(options: { size: [number, number]; margin: number }): this;
    /** Adds operators to the page's content as they are. */
    addContent(operators: string): this;
    strokeOpacity(opacity: number): this;
    font(font: Font, size: number): this;
    text(text: string, x: number, y: number, options: { lineBreak: false; baseline: "alphabetic" }): this;
    end(): void;
  }
}

declare module "pdfkit/output" {
  import type { PDFDocument } from "pdfkit";

  export function toBytes(document: PDFDocument): Promise<Uint8Array<ArrayBuffer>>;
}
