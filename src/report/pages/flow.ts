import { t } from "../../core/message.ts";
import type { MeasureText } from "../label-fit.ts";
import { group, INK, text, type Block, type Page, type Shape, type TextStyle } from "./page.ts";
import { MM, PAPERS, type Paper } from "./paper.ts";
import { wrap } from "./wrap.ts";

export const MARGIN = 13 * MM;
const FOOT = 19 * MM;
export const NOTE: TextStyle = { size: 8.5, colour: INK.quiet };

/** What all the chapters of a document are set with. */
export interface Press {
  readonly paper: Paper;
  readonly measure: MeasureText;
}

/** Stacks one chapter's blocks down the page, and starts another page when one is full. */
export class Flow {
  readonly pages: Page[] = [];
  readonly width: number;
  readonly measure: MeasureText;
  private readonly paper: Paper;
  private readonly title: string;
  private shapes: Shape[] = [];
  private y = MARGIN;

  constructor(title: string, { paper, measure }: Press) {
    this.title = title;
    this.paper = paper;
    this.measure = measure;
    this.width = PAPERS[paper].width - 2 * MARGIN;
    this.pages.push({ ...PAPERS[paper], shapes: this.shapes, bookmark: title });
  }

  /** The height that is left on this page. */
  get room(): number {
    return PAPERS[this.paper].height - FOOT - this.y;
  }

  /** The height that is filled on this page. */
  get used(): number {
    return this.y - MARGIN;
  }

  add({ height, shapes }: Block): void {
    this.need(height);
    this.shapes.push(group(MARGIN, this.y, shapes));
    this.y += height;
  }

  skip(height: number): void {
    this.y += height;
  }

  paragraph(content: string, style: TextStyle, mostLines: number, width = this.width): void {
    for (const line of wrap(content, width, mostLines, style, this.measure)) {
      this.add({ height: 1.4 * style.size, shapes: [text(line, 0, style.size, style)] });
    }
  }

  need(height: number): void {
    if (height > this.room) this.turnPage();
  }

  private turnPage(): void {
    this.shapes = [];
    this.y = MARGIN;
    this.pages.push({ ...PAPERS[this.paper], shapes: this.shapes });
    this.paragraph(t`${this.title}, continued`, { size: 11, strong: true }, 1);
  }
}
