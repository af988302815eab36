import { create, type Font, type GlyphRun } from "fontkit";
import { msg, type Message } from "../../core/message.ts";
import type { MeasureText } from "../label-fit.ts";
import type { Speller } from "../pages/page-svg.ts";
import type { Page, Shape } from "../pages/page.ts";

export type FontName = "regular" | "strong" | "chinese";
/** Gives the file of Noto Sans Regular, Noto Sans SemiBold or Noto Sans SC Regular. */
export type LoadFont = (name: FontName) => Promise<Uint8Array>;

/** A stretch of a text in one font. */
export interface Run {
  readonly font: Font;
  readonly text: string;
}

/** Where the Chinese font may help: symbols, kana and ideographs, but not emoji or the scripts of other alphabets. */
const IN_CHINESE_RANGE = /[\u2010-\u9fff\uf900-\ufaff\ufe10-\ufe6f\uff00-\uffef\u{20000}-\u{3ffff}]/u;
const MOST_NAMED = 8;

function codeOf(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Any kind of space is a space. Joiners and marks of direction have no shape of their own. */
function tidied(text: string): string {
  return text
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
    .replace(/\s+/g, " ")
    .normalize("NFC");
}

const covers = (font: Font, character: string): boolean =>
  !/\p{Cc}/u.test(character) && font.hasGlyphForCodePoint(character.codePointAt(0)!);

function textsOf(shapes: readonly Shape[]): string[] {
  return shapes.flatMap((shape) =>
    shape.kind === "group" ? textsOf(shape.shapes) : shape.kind === "text" ? shape.text : [],
  );
}

/** Lays a document out, and does so again with the Chinese font if its own words or the job's turn out to need it. */
export async function typeset<Document extends { readonly pages: readonly Page[] }>(
  layOut: (measure: MeasureText) => Document,
  load: LoadFont,
): Promise<Document & { readonly typeface: Typeface }> {
  const open = async (name: FontName): Promise<Font> => openFont(await load(name));
  const [regular, strong] = await Promise.all([open("regular"), open("strong")]);
  const latin = new Typeface(regular, strong, null);
  const draft = layOut(latin.measure);
  for (const text of new Set(draft.pages.flatMap(({ shapes }) => textsOf(shapes)))) latin.spell(text);
  if (![...latin.missing].some((each) => IN_CHINESE_RANGE.test(each))) return { ...draft, typeface: latin };
  const typeface = new Typeface(regular, strong, await open("chinese"));
  return { ...layOut(typeface.measure), typeface };
}

/** Chooses a font for each character. One that no font has is written as its code, like [U+05D0]. */
export class Typeface implements Speller {
  readonly hasChinese: boolean;
  readonly missing = new Set<string>();
  private readonly families: readonly [regular: readonly Font[], strong: readonly Font[]];
  private readonly widths = [new Map<string, number>(), new Map<string, number>()];

  constructor(regular: Font, strong: Font, chinese: Font | null) {
    const fallback = chinese ? [chinese] : [];
    this.hasChinese = chinese !== null;
    this.families = [
      [regular, ...fallback],
      [strong, ...fallback],
    ];
  }

  /** Word by word, as the PDF is set, and since most words come again. */
  readonly measure: MeasureText = (text, strong) => {
    const known = this.widths[Number(strong)];
    let width = known.get(text);
    if (width !== undefined) return width;
    const words = text.split(/(?<= )(?=\S)/);
    width = 0;
    if (words.length > 1) for (const word of words) width += this.measure(word, strong);
    else
      for (const { font, text: run } of this.runs(text, strong))
        width += font.layout(run).advanceWidth / font.unitsPerEm;
    known.set(text, width);
    return width;
  };

  spell(text: string): string {
    return tidied(text).replace(/[^ -~×·]/gu, (character) => {
      if (this.families[0].some((font) => covers(font, character))) return character;
      this.missing.add(character);
      return `[${codeOf(character)}]`;
    });
  }

  runs(text: string, strong: boolean): Run[] {
    const fonts = this.families[Number(strong)];
    const spelled = this.spell(text);
    if (fonts.length === 1) return [{ font: fonts[0], text: spelled }];
    const runs: { font: Font; text: string }[] = [];
    for (const character of spelled) {
      const font = covers(fonts[0], character) ? fonts[0] : fonts[1];
      const last = runs.at(-1);
      if (last?.font === font) last.text += character;
      else runs.push({ font, text: character });
    }
    return runs;
  }

  /** About the texts that were measured or spelled so far. */
  warnings(): Message[] {
    if (this.missing.size === 0) return [];
    const named = [...this.missing].slice(0, MOST_NAMED);
    const list = named.map((each) => (/\p{C}/u.test(each) ? codeOf(each) : `${each} (${codeOf(each)})`)).join(", ");
    const more = this.missing.size - MOST_NAMED;
    return [
      more > 0
        ? msg`The fonts have no character for ${list} and ${more} more. Its code is printed in its place`
        : msg`The fonts have no character for ${list}. Its code is printed in its place`,
    ];
  }
}

const FIGURES = /^[\d .,/×–·]*$/;

/**
 * Most different words of a plan are figures, which need no kerning or ligatures. Setting them side by side saves
 * the shaping that would take a third of a PDF's time.
 */
function openFont(file: Uint8Array): Font {
  const font = create(file) as Font;
  const shape = font.layout.bind(font);
  const layout = (text: string): Pick<GlyphRun, "glyphs" | "positions" | "advanceWidth"> => {
    if (!FIGURES.test(text)) return shape(text);
    const glyphs = font.glyphsForString(text);
    const positions = glyphs.map((glyph) => ({ xAdvance: glyph.advanceWidth, yAdvance: 0, xOffset: 0, yOffset: 0 }));
    return {
      glyphs,
      positions,
      // PDFKit scales the positions in place, and then reads this.
      get advanceWidth() {
        return positions.reduce((sum, { xAdvance }) => sum + xAdvance, 0);
      },
    };
  };
  return Object.assign(font, { layout });
}
