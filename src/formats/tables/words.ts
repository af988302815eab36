// Not translated: the words in the cells of a list. They are matched against what `plain` gives.

import type { TableUnit } from "./reading.ts";

const STROKED: Readonly<Record<string, string>> = { ß: "ss", ł: "l", đ: "d", ø: "o", ı: "i" };

/** Lower case, with no accents. */
function folded(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/[ßłđøı]/g, (letter) => STROKED[letter]);
}

/** Lower case, with no accents, and single spaces for all punctuation. */
export function plain(text: string): string {
  if (text === "") return text;
  return folded(text.slice(0, 200).replace(/(?<=[a-z]{2})(?=[A-Z][a-z])/g, " "))
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

/** Finds any of these patterns, which spaces part. `_` stands for a space. */
export function pattern(words: string): RegExp {
  return new RegExp(folded(words).replaceAll(" ", "|").replaceAll("_", " "));
}

/** Like `pattern`, for a whole cell. */
export function anyOf(words: string): RegExp {
  return new RegExp(`^(?:${pattern(words).source})$`);
}

const UNIT_WORDS: readonly (readonly [TableUnit, RegExp])[] = [
  ["mm", anyOf("mm mill?imet(er|re|ro)[sn]? мм 毫米")],
  ["cm", anyOf("cm [cz]entimet(er|re|ro)[sn]? см 厘米 公分")],
  ["m", anyOf("m met(er|re|ro)[sn]? м 米")],
  ["in", anyOf("in inch inches zoll po pouces? pulg pulgadas? 英寸")],
  ["ft", anyOf("ft feet foot fuss pieds? pies? 英尺")],
];

export function unitNamed(word: string): TableUnit | undefined {
  if (/^[([]?("|″|”|'')[)\]]?$/.test(word)) return "in";
  const name = plain(word);
  return UNIT_WORDS.find(([, words]) => words.test(name))?.[0];
}

export const YES = anyOf("true yes y 1 x on ja j wahr oui vrai si s verdadero sim tak ano igen da да так نعم כן 是 有");
export const NO = anyOf(
  "false no n 0 off none nein falsch keine? ohne non faux aucun sans falso ninguno sin não nee nie ne nem нет ні không لا לא 否 无",
);
export const NO_LIMIT = anyOf("unlimited no_limit inf infinite unbegrenzt illimite ilimitado 不限 无限");
export const PIECES =
  /^[x×] ?| ?(x|×|pcs?|pieces?|ea|off|stk?|stück|pièces?|pces?|uds?|piezas?|pzs?|un|szt|ks|db|kom|шт|[个件片块张])\.?$/i;

const TOTALS =
  "(grand_|sub_?|sous_)?totals? sum (gesamt|zwischen)?summe gesamt insgesamt somme totaux suma totales " +
  "totale totaal razem celkem összesen ukupno итого всего разом всього tổng المجموع [合总小共]计";
export const TOTAL = anyOf(TOTALS);
export const STARTS_AS_TOTAL = anyOf(`(${TOTALS})(_.*)?`);

const COUNTED =
  "(parts|pieces|pcs|panes|panels|qty|quantity|count|teile|stück|stk|anzahl|scheiben|piezas|pezzi|szt|шт)";
/** The words around the figure in "Total: 9 pieces". */
export const TOTAL_COUNT = anyOf(
  `(${TOTALS})_${COUNTED} (total_)?(number|no)_of_${COUNTED} ${COUNTED}_(in_)?(${TOTALS})`,
);

export const ALONG = anyOf(
  "l length lengthwise along long langs lange longueur largo longitudinal 竖纹? 纵向? 顺纹 长",
);
export const ACROSS = anyOf(
  "w b width across cross crosswise quer breite largeur travers ancho transversal 横纹 横向? 宽",
);
export const HORIZONTAL = anyOf("h horizontale? waagerecht");
export const VERTICAL = anyOf("v verti[ck]ale? senkrecht");
export const ANY_WAY = anyOf("any free egal libre 任意");

/** OpenCutList's types of material: those that may be cut from a sheet, and the others. */
export const SHEET_GOODS = anyOf(
  "sheet_goods platte panneau tablero pannello chapa paneel tabule arkusz táblásanyag pločasti_materijali панель " +
    "листовий hàng_dạng_tấm لوح מטר_מרובע 板材 undefined unbestimmt non_défini indefinido imprecisato " +
    "niet_gedefinieerd nedefinovaný niezdefiniowany meghatározatlan nedefinisano не_определён не_визначений " +
    "không_xác_định غير_محدد לא_מוגדר 未定义",
);
export const NOT_SHEET_GOODS = anyOf(
  "solid_wood dimensional edge_banding hardware veneer massivholz stangenware kantenband zubehor furnier " +
    "bois_massif barre bande_de_chant accessoire feuille_de_placage madera_maciza liston canto accesorio " +
    "chapa_de_madera tavole bordatura accessori impiallacciatura madeira_maciça barra fita_de_borda acessório laminado " +
    "massief_hout plank fineer masiv délkový hrana kování dýha lite_drewno wymiarowy okleina dopasowywanie fornir " +
    "tömör_fa fűrészáru élzáró vasalat furnér masivno_drvo ploča kantovanje dodaci furnirski_list " +
    "массив_дерева погонаж кромочный фурнитура лист_шпон[ау] масив_дерева крайооблицювальний фурнітура " +
    "gỗ_đặc kích_thước dải_cạnh phụ_kiện خشب_الجذوع_الصلب قضيب_خشبي شريط_حاشية عتاد قشرة_الخشب " +
    "מטר_קוב מטר_רץ קאנט אבזר לוח_פורניר 实木 棒材 封边 五金 木皮",
);

/** In the name of a file or a worksheet. "Sheet1" says nothing. */
export const KIND_NAMES = {
  parts: /\b(parts?|cut ?list|teile|\w*stuckliste|zuschnitt\w*|pieces|debit|piezas|despiece)\b|零件|部件|板件/,
  sheets: /\b(sheets|stock|boards|offcuts|platten|lager|reste|panneaux|chutes|tableros|retales)\b|库存|板材|原片/,
  defects: /\b(defects?|fehler|defauts|defectos)\b|缺陷|瑕疵/,
} as const;
