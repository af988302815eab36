import { create, type Font, type GlyphRun } from "fontkit";

const FIGURES = /^[\d .,/×–·]*$/;

/**
 * Most different words of a plan are figures, which need no kerning or ligatures. Setting them side by side saves
 * the shaping that would take a third of a PDF's time.
 */
export function openFont(file: Uint8Array): Font {
  const font = create(file) as Font;
  const shape = font.layout.bind(font);
  const layout = (text: string): Pick<GlyphRun, "glyphs" | "positions" | "advanceWidth"> => {
    if (!FIGURES.test(text)) return shape(text);
    const glyphs = font.glyphsForString(text);
    const positions = glyphs.map(({ advanceWidth }) => ({
      xAdvance: advanceWidth,
      yAdvance: 0,
      xOffset: 0,
      yOffset: 0,
    }));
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
