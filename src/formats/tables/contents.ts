// Not translated: what a cell looks like, whatever its header says.

import { amountOf, FRACTION, ownUnit, plainNumber, sizeSides } from "./numbers.ts";
import { ACROSS, ALONG, anyOf, HORIZONTAL, NO, pattern, PIECES, plain, VERTICAL, YES } from "./words.ts";

const NUMERIC = /^[~\-+]? ?[\d¼-¾⅐-⅞.,][\d¼-¾⅐-⅞.,/'"′″ -]*(\p{L}{1,4}\.?)?$/iu;
const MATERIAL = pattern(
  "\\b(mdf|hdf|mfc|osb|hpl|cpl|dsp|ldsp|dtd|mdp|pb|ply|acm|pmma|petg|esg|vsg|tvg|oak|ash|elm|fir|pine?|teak|okoume|lam)\\b " +
    "plywood chipboard particle hardboard fibreboard blockboard melamin laminat veneer birch maple walnut cherry beech " +
    "poplar spruce sapele mahogany bamboo acryl plexi perspex polycarb dibond alumin \\bsteel \\bfloat \\btough " +
    "tempered annealed \\blow_(e|iron)\\b spanpl multiplex sperrholz tischlerpl dreischicht eiche buche birke fichte " +
    "kiefer ahorn nussbaum lärche contreplaq agglom aglomer chêne hêtre bouleau peuplier feuillet trempé contrachap " +
    "roble \\bhaya\\b \\bpino\\b nogal abedul templado compensa truciolar nobilitat rovere betulla pioppo spaanpl eiken " +
    "berken sklejk płyta \\bdąb\\b překliž lamino \\bdub\\b дсп мдф двп хдф фанер дуб 多层板 颗粒板 密度板 刨花板 胶合板 生态板 钢化 " +
    "\\b[hufwk]\\d{3,4}_?(st\\d|pe\\b|sm\\b|pw\\b) egger kronospan pfleiderer " +
    "^(white|black|gr[ae]y|anthra[cz]ite?|clear|bronze|satin|mirror|weiss|schwarz|grau|blanco?|bianco|biały|белый)$",
);
const GAUGE = /(?<![\d.,])\d{1,2}([.,]\d+)? ?(mm|мм|毫米)(?!\p{L})|(?<![\d/])\d{1,2}\/(2|4|8|16|32)(?![\d/])/iu;
/** Pane, gap and pane, as in 4/16/4. */
const GLAZED_UNIT = /^\d([-/]\d\d[-/]\d){1,2}$/;
const TAPE = pattern("\\b(abs|pvc|пвх)\\b edg(e|ing) \\bband \\btape lipping umleimer kante \\bchant canto кромк 封边");
const SHAPE = pattern(
  "circ \\bround \\brund kreis \\brond redond \\boval ellip triang dreieck trapez \\barch(ed)?\\b bogen \\braked?\\b " +
    "schräg polygon hexagon octagon \\bshaped?\\b template schablone круг 圆 异形",
);
const RECTANGLE = anyOf(
  "(rect|recht|rett|square|quadrat|carré|cuadr|prosto|obdél|прямо|矩形|standard|std|normal).* r 0 no none",
);

export function isNumber(cell: string): boolean {
  return cell.length < 40 && NUMERIC.test(cell);
}

/** Such as 720 x 560. */
export function isWholeSize(cell: string): boolean {
  return /^\d/.test(cell) && cell.length < 100 && sizeSides(cell).length > 1 && sizeSides(cell).every(isNumber);
}

/** The figure that a cell starts with, near enough to compare columns by. */
export function roughly(cell: string): number {
  return Number.parseFloat(plainNumber(cell).replace(",", "."));
}

/** NaN for anything but a count, such as 3, 3.00 or 3 pcs. */
export function countIn(cell: string): number {
  const count = cell.length > 40 || /^0\d/.test(cell) ? Number.NaN : amountOf(plainNumber(cell).replace(PIECES, ""));
  return Number.isInteger(count) && count >= 0 ? count : Number.NaN;
}

export function isThickness(cell: string): boolean {
  if (!isNumber(cell)) return false;
  const [number, figure] = [plainNumber(cell), roughly(cell)];
  if (FRACTION.test(number)) return /^(1[ -]?)?(\d\d?\/\d\d?|[¼-¾⅐-⅞]) ?("|″|in)?$/.test(number);
  if (ownUnit(number)) return figure > 0 && figure <= 60;
  if (/\p{L}/u.test(number)) return false;
  // Inches come in 32nds, and laminated glass has 0.38 mm for each film.
  if (figure < 2) return figure > 0 && Number.isInteger(figure * 32);
  return figure <= 60 && (Number.isInteger(figure * 2) || /^\d+[.,](38|76|4|8)$/.test(number));
}

/** By a word for a board or a glass, or by a thickness, as in "Sapele 18 mm". */
export function namesMaterial(cell: string): boolean {
  return (
    cell.length <= 80 && (MATERIAL.test(plain(cell)) || GLAZED_UNIT.test(cell) || (GAUGE.test(cell) && !isNumber(cell)))
  );
}

export function namesTape(cell: string): boolean {
  return cell.length <= 60 && TAPE.test(plain(cell));
}

export function namesShape(cell: string): boolean {
  return /^[Ø⌀]/.test(cell) || SHAPE.test(plain(cell));
}

export function isRectangle(cell: string): boolean {
  return isBlank(cell) || RECTANGLE.test(plain(cell));
}

export function isBlank(cell: string): boolean {
  return /^[-–]?$/.test(cell);
}

export function isTick(cell: string): boolean {
  return /^[✓✔√]/.test(cell) || YES.test(plain(cell));
}

export function isYesOrNo(cell: string): boolean {
  return isTick(cell) || NO.test(plain(cell));
}

export function isDirection(cell: string): boolean {
  return [ALONG, ACROSS, HORIZONTAL, VERTICAL].some((words) => words.test(plain(cell)));
}

export function isFormula(cell: string): boolean {
  return cell.startsWith("=");
}
