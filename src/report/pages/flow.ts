import { t } from "../../core/message.ts";
import type { MeasureText } from "../label-fit.ts";
import { boxes, group, HALF_CAP, INK, text, type Block, type Page, type Shape, type TextStyle } from "./page.ts";
import { MM, PAPERS, type Paper } from "./paper.ts";
import { wrap } from "./wrap.ts";

export const MARGIN = 13 * MM;
const FOOT = 19 * MM;
const WARNING_HEIGHT = 28;
export const NOTE: TextStyle = { size: 8.5, colour: INK.quiet };

/** What all the chapters of a document are set with. */
export interface Press {
  readonly paper: Paper;
  readonly measure: MeasureText;
  /** What a plan that lacks parts says on each page. Empty for a whole one. */
  readonly shortfall: string;
}

/** Stacks one chapter's blocks down the page, and starts another page when one is full. */
export class Flow {
  readonly pages: Page[] = [];
  readonly width: number;
  readonly measure: MeasureText;
  private readonly paper: Paper;
  private readonly title: string;
  private readonly shortfall: string;
  private shapes: Shape[] = [];
  private y = MARGIN;

  constructor(title: string, { paper, measure, shortfall }: Press) {
    this.title = title;
    this.paper = paper;
    this.measure = measure;
    this.width = PAPERS[paper].width - 2 * MARGIN;
    this.shortfall = shortfall;
    this.pages.push({ ...PAPERS[paper], shapes: this.shapes, bookmark: title });
    this.warn();
  }

  /** The height that is left on this page. */
  get room(): number {
    return PAPERS[this.paper].height - FOOT - this.y;
  }

  /** The height that the chapter fills on this page. */
  get used(): number {
    return this.y - MARGIN - (this.shortfall ? WARNING_HEIGHT : 0);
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
    this.warn();
    this.paragraph(t`${this.title}, continued`, { size: 11, strong: true }, 1);
  }

  /** Pages go to the saw one by one, so each has it. */
  private warn(): void {
    if (!this.shortfall) return;
    const [box, size] = [{ left: 0, top: 0, right: this.width, bottom: 20 }, 10.5];
    const style = { size, strong: true, align: "centre" } as const;
    const words = text(this.shortfall, this.width / 2, box.bottom / 2 + HALF_CAP * size, style);
    this.add({ height: WARNING_HEIGHT, shapes: [boxes([box], { stroke: INK.black, width: 1.5 }), words] });
  }
}
