// Not translated: the words of a list in English, German, French, Spanish and Chinese, as `plain` gives them.

import type { Meaning, TableUnit } from "./reading.ts";

/** Lower case, with no accents, and single spaces for all punctuation. */
export function plain(text: string): string {
  return text
    .slice(0, 200)
    .replace(/(?<=[a-z]{2})(?=[A-Z][a-z])/g, " ")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replaceAll("ß", "ss")
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
}

function anyOf(words: string): RegExp {
  return new RegExp(`^(?:${words.replaceAll(" ", "|").replaceAll("_", " ")})$`);
}

/** With no spaces. Of two columns with one meaning, that with the earlier word is taken. */
export const HEADINGS: Readonly<Partial<Record<Meaning, string>>> = {
  name:
    "name partname label designation bezeichnung benennung nom nombre designacion denominacion libelle etiqueta " +
    "名称 部件名称 零件名称 板件名称 品名 名字 part parts piece pieza teil bauteil component element item panel 部件 零件 板件 " +
    "description beschreibung descripcion desc 描述",
  length: "length lange laenge longueur longitud largo 长度 长 長度 長 len lng long lg l",
  width: "width breite largeur ancho anchura 宽度 宽 寬度 寬 wid wide larg br w b",
  height: "height hohe hoehe hauteur alto altura 高度 高 h depth tiefe profondeur profundidad fondo 深度 深",
  size:
    "size dimensions dimension dims format masse mass abmessung abmessungen grosse groesse taille medidas medida " +
    "tamano dimensiones 尺寸 规格 lxw lxb lxl lxa wxh bxh lengthxwidth widthxheight langexbreite longueurxlargeur " +
    "largoxancho 长x宽 长宽",
  quantity:
    "quantity qty anzahl menge stuckzahl stueckzahl quantite qte cantidad cant 数量 數量 件数 片数 块数 张数 count copies " +
    "pcs pieces stuck stueck stk anz nb nbre piezas unidades uds qnty quant demand q",
  material:
    "materialname material nomdelamatiere nombredelmaterial matiere materiau werkstoff 材质名称 材料名称 材料 材质 " +
    "板材 mat dekor decor",
  "material-type": "materialtype materialtyp typedematiere tipodematerial 材质种类",
  thickness: "thickness dicke starke staerke epaisseur espesor grosor 厚度 厚 板厚 thick thk ep t",
  grain:
    "grain graindirection maserung maserrichtung faserrichtung fil sensdufil veta sentidodelaveta direcciondelaveta " +
    "纹理 纹理方向 木纹 纹路",
  turn:
    "turn mayturn canturn rotate canrotate mayrotate rotatable rotation allowrotation drehbar drehen pivoter " +
    "girar rotar rotacion 旋转 可旋转",
  enabled: "enabled active include aktiv actif activo 启用",
  unit: "unit einheit unite unidad 单位",
  id: "id partid no nr n pos position ref reference referencia repere code codigo num nummer numero 编号 序号",
  value: "value wert valeur valor 价值",
  cost: "cost price unitprice unitcost preis kosten prix cout precio coste costo 价格 单价 成本",
  stack: "stack stapel pile pila 堆",
  sequence: "sequence seq reihenfolge secuencia 顺序",
  sheet: "sheet sheetid sheetno plate plateid board stock platte tafel panneau plaque tablero placa hoja 板 板号 原片",
  x: "x posx xpos xposition positionx x坐标",
  y: "y posy ypos yposition positiony y坐标",
  late: "late",
};

/** Before or after a size: it is the size at the saw. */
export const RAW =
  /zuschnitts?|cutting|decorte|decoupe|rough|debit|crud[ao]|brute?|corte|raw|roh|cut|原始|开料|裁切|下料/;
/** Words that add nothing to the heading that they stand with. */
export const FILLER =
  /^(finished|final|fertig|part|piece|panel|sheet|board|stock|defect|teile?|platten?|成品|完成|板件|零件|板材)|(finished|finale?|fertig|capable|finie?|acabad[ao]|terminad[ao]|成品)$/;
export const BAND = /edgeband(?:ing)?|banding|band|edges?|kantenband|kante|chant|canto|(?:del?)?borde|封边|边缘/;
/** The long edges are the bottom and the top. */
export const BAND_SIDES: readonly (readonly [Meaning, RegExp])[] = [
  [
    "band-bottom",
    anyOf("bottom front unten vorne? bas avant abajo inferior 下 前 (l|length|lange|longueur|longitud|largo|长度?)1"),
  ],
  [
    "band-top",
    anyOf("top back oben hinten haut arriere arriba superior 上 后 (l|length|lange|longueur|longitud|largo|长度?)2"),
  ],
  ["band-left", anyOf("left links gauche izquierd[ao] 左 ([wba]|width|breite|largeur|ancho|宽度?)1")],
  ["band-right", anyOf("right rechts droite? derech[ao] 右 ([wba]|width|breite|largeur|ancho|宽度?)2")],
];

const UNIT_WORDS: readonly (readonly [TableUnit, RegExp])[] = [
  ["mm", anyOf("mm mill?imet(er|re|ro)[sn]? 毫米")],
  ["cm", anyOf("cm [cz]entimet(er|re|ro)[sn]? 厘米 公分")],
  ["m", anyOf("m met(er|re|ro)[sn]? 米")],
  ["in", anyOf("in inch inches zoll po pouces? pulg pulgadas? 英寸")],
  ["ft", anyOf("ft feet foot fuss pieds? pies? 英尺")],
];

export function unitNamed(word: string): TableUnit | undefined {
  if (/^[([]?("|″|”|'')[)\]]?$/.test(word)) return "in";
  const name = plain(word);
  return UNIT_WORDS.find(([, words]) => words.test(name))?.[0];
}

export const YES = anyOf("true yes y 1 x on ja j wahr oui vrai si s verdadero 是 有");
export const NO = anyOf("false no n 0 off none nein falsch keine? ohne non faux aucun sans falso ninguno sin 否 无");
export const NO_LIMIT = anyOf("unlimited no_limit inf infinite unbegrenzt illimite ilimitado 不限 无限");
export const PIECES = /^[x×] ?| ?(x|×|pcs?|pieces?|ea|off|stk?|stück|pièces?|pces?|uds?|piezas?|[个件片块张])\.?$/i;

const TOTALS =
  "(grand_|sub_?|sous_)?totals? sum (gesamt|zwischen)?summe gesamt insgesamt somme totaux suma totales [合总小共]计";
export const TOTAL = anyOf(TOTALS);
export const STARTS_AS_TOTAL = anyOf(`(${TOTALS})(_.*)?`);

export const ALONG = anyOf(
  "l length lengthwise along long langs lange longueur largo longitudinal 竖纹? 纵向? 顺纹 长",
);
export const ACROSS = anyOf(
  "w b width across cross crosswise quer breite largeur travers ancho transversal 横纹 横向? 宽",
);
export const HORIZONTAL = anyOf("h horizontale? waagerecht");
export const VERTICAL = anyOf("v verti[ck]ale? senkrecht");
export const ANY_WAY = anyOf("any free egal libre 任意");

/** OpenCutList's types of material, less sheet goods and "undefined". */
export const NOT_SHEET_GOODS = anyOf(
  "solid_wood dimensional edge_banding hardware veneer massivholz stangenware kantenband zubehor furnier " +
    "bois_massif barre bande_de_chant accessoire feuille_de_placage madera_maciza liston canto accesorio " +
    "chapa_de_madera 实木 棒材 封边 五金 木皮",
);

/** In the name of a file or a worksheet. "Sheet1" says nothing. */
export const KIND_NAMES = {
  parts: /\b(parts?|cut ?list|teile|\w*stuckliste|zuschnitt\w*|pieces|debit|piezas|despiece)\b|零件|部件|板件/,
  sheets: /\b(sheets|stock|boards|offcuts|platten|lager|reste|panneaux|chutes|tableros|retales)\b|库存|板材|原片/,
  defects: /\b(defects?|fehler|defauts|defectos)\b|缺陷|瑕疵/,
} as const;
