// Not translated: the words of a header, in the languages that OpenCutList exports and their usual short forms.

import type { PartText } from "../../core/job.ts";
import type { Meaning } from "./reading.ts";
import { anyOf, pattern } from "./words.ts";

/** With no spaces. Of two columns with one meaning, that with the earlier word is taken. */
export const HEADINGS: Readonly<Partial<Record<Meaning, string>>> = {
  name:
    "name partname label designation bezeichnung benennung nom nombre designacion denominacion libelle etiqueta " +
    "designazione designação nome naam označení název oznaczenie nazwa megnevezés naziv определение наименование " +
    "название позначення назва têngọi tên التسمية الاسم שם 名称 部件名称 零件名称 板件名称 品名 名字 " +
    "part parts piece pieza teil bauteil component element item panel onderdeel peça деталь 部件 零件 板件 " +
    "description beschreibung descripcion desc descrizione descrição beschrijving omschrijving opis popis תיאור 描述",
  length:
    "length lange laenge longueur longitud largo lunghezza comprimento lengte délka długość hosszúság hossz dužina " +
    "dostupnadužina длина довжина chiềudài dài الطول אורך 长度 长 長度 長 len lng long lg l",
  width:
    "width breite largeur ancho anchura larghezza largura breedte šířka szerokość szélesség širina dostupnaširina " +
    "ширина chiềurộng rộng العرض רוחב 宽度 宽 寬度 寬 wid wide larg szer br w b",
  height:
    "height hohe hoehe hauteur alto altura altezza hoogte výška wysokość magasság visina высота висота chiềucao " +
    "الارتفاع גובה 高度 高 h depth tiefe profondeur profundidad fondo 深度 深",
  size:
    "size dimensions dimension dims format masse mass abmessung abmessungen grosse groesse taille medidas medida " +
    "tamano dimensiones dimensioni misure afmeting rozměr wymiar wymiary méret размер розмір 尺寸 规格 " +
    "lxw lxb lxl lxa wxh bxh lengthxwidth widthxheight langexbreite longueurxlargeur largoxancho 长x宽 长宽",
  "cut-length": "dužinakomada",
  "cut-width": "širinakomada",
  quantity:
    "quantity qty anzahl menge stuckzahl stueckzahl quantite qte cantidad cant quantità quantidade hoeveelheid aantal " +
    "počet ilość mennyiség količina количество колво кількість sốlượng العدد الكمية כמות 数量 數量 件数 片数 块数 张数 " +
    "count copies pcs pieces stuck stueck stk anz nb nbre piezas pzs pzas pz unidades uds pezzi qtà qtd qtde stuks " +
    "stck nooff numberofpieces nbdepieces nombredepieces ilośćsztuk колвошт количествошт ks szt db kom шт qnty quant demand q",
  material:
    "materialname material nomdelamatiere nombredelmaterial nomedelmateriale nomedomaterial naamvanmateriaal " +
    "názevmateriálu nazwamateriału nazivmaterijala имяматериала назваматеріалу tênvậtliệu اسمالخامة שםהחומר " +
    "matiere materiau werkstoff materiale materiaal materijal anyag материал матеріал vậtliệu الخامة חומר " +
    "材质名称 材料名称 材料 材质 材質 板材 mat dekor decor",
  "material-type":
    "materialtype materialtyp typedematiere tipodematerial tipodimateriale typemateriaal druhmateriálu typmateriału " +
    "vrstamaterijala типматериала типматеріалу loạivậtliệu نوعالخامة סוגחומר 材质种类 típus",
  thickness:
    "thickness dicke starke staerke epaisseur espesor grosor spessore espessura dikte tloušťka grubość vastagság " +
    "debljina dostupnadebljina толщина товщина độdày السمك עובי 厚度 厚 板厚 thick thk ep t debljinakomada",
  grain:
    "grain graindirection maserung maserrichtung faserrichtung fil sensdufil veta sentidodelaveta direcciondelaveta " +
    "纹理 纹理方向 木纹 纹路",
  turn:
    "turn mayturn canturn rotate canrotate mayrotate rotatable rotation allowrotation drehbar drehen pivoter " +
    "girar rotar rotacion 旋转 可旋转",
  "band-long": "longedges longedgesbanded bandedlongedges",
  "band-short": "shortedges shortedgesbanded bandedshortedges",
  enabled: "enabled active include aktiv actif activo 启用",
  unit: "unit einheit unite unidad 单位",
  id:
    "id partid no nr n pos position ref reference referencia repere mark code codigo num nummer numero číslo ob lp " +
    "sorszám broj номер stt الرقم מס 编号 序号",
  value: "value profit wert valeur valor 价值",
  cost: "cost price unitprice unitcost preis kosten prix cout precio coste costo prezzo preço prijs cena цена 价格 单价 成本",
  stack: "stack stackid stapel pile pila 堆",
  sequence: "sequence seq reihenfolge secuencia 顺序",
  sheet: "sheet sheetid sheetno plate plateid board stock platte tafel panneau plaque tablero placa hoja 板 板号 原片",
  x: "x posx xpos xposition positionx x坐标",
  y: "y posy ypos yposition positiony y坐标",
  late: "late",
  extra:
    "extracopies extraquantity extraqty optionalquantity optionalqty fillerquantity fillerqty füllteile kannmenge extra extras",
  allowance:
    "allowance grindingallowance trimallowance trimmingallowance oversize zugabe schleifzugabe masszugabe übermass " +
    "surcote sobremedida sovramisura overmaat naddatek přídavek припуск 余量 加工余量 磨边量",
  "allowance-length":
    "lengthallowance allowancelength lengthoversize oversizelength längenzugabe zugabelänge surcotelongueur",
  "allowance-width":
    "widthallowance allowancewidth widthoversize oversizewidth breitenzugabe zugabebreite surcotelargeur",
  "allowance-height":
    "heightallowance allowanceheight heightoversize oversizeheight höhenzugabe zugabehöhe surcotehauteur",
};

const NUMBERED = "(no|nr|n|number|nummer|id|name|ref|code)?";

/** For columns that nothing else takes. Of two with one meaning, that which an earlier line names is taken. */
export const TEXT_HEADINGS: readonly (readonly [PartText, RegExp])[] = [
  [
    "order",
    anyOf(
      `((work|sales|customer)?order|auftrags?|bestell(ung)?|kommissions?)${NUMBERED} po(no|number)? (no?)?(de)?(commande|pedido) ` +
        "ordine commessa encomenda opdracht zakázka zamówienie zlecenie rendelés narudžba (номер)?заказа? замовлення đơnhàng 订单(编?号)?",
    ),
  ],
  ["order", anyOf(`(job|proje[ck]t)${NUMBERED} projet proyecto progetto projeto проект 项目`)],
  ["order", anyOf("(customer|client)(name)? kunde cliente klant klient zákazník клиент заказчик 客户")],
  [
    "cabinet",
    anyOf(
      `(cabinet|cab|carcass|carcase|schrank|[kc]orpus|möbel)${NUMBERED} meuble caisson mueble armario mobile móvel kast skříň(ka)? ` +
        "szafka szekrény ormar шкаф шафа tủ 柜体(名称)? 柜子 柜名 柜号",
    ),
  ],
  ["cabinet", anyOf(`(assembly|baugruppe|module?|modulo)${NUMBERED} ensemble conjunto изделие модуль`)],
  [
    "note",
    anyOf(
      "notes? remarks? comments? bemerkung(en)? anmerkung(en)? hinweis notiz(en)? kommentar remarques? commentaires? notas? " +
        "observa(tions?|cion(es)?|ção|ções) comentarios? opmerking(en)? uwagi poznámk[ay] megjegyzés napomena " +
        "примечани[ея] комментарий примітка ghichú ملاحظات הערות 备注",
    ),
  ],
  // OpenCutList's, beside its Designation.
  [
    "note",
    anyOf(
      "description desc beschreibung descripcion descrizione descrição beschrijving omschrijving p?opis leírás описание опис môtả (ال)?وصف תיאור 描述 说明",
    ),
  ],
];

/** Before or after a size: it is the size at the saw. */
export const RAW = pattern(
  "zuschnitts? cutting decorte decoupe rough debit crud[ao] brut[eao]? corte raw roh cut grezz[ao] onbewerkt hrubá " +
    "wstępna nyers пильная? thô$ أولي חיתוך 原始 开料 裁切 下料",
);
/** Words that add nothing to the heading that they stand with. */
export const FILLER = pattern(
  "^(finished|final|fertig|part|piece|panel|sheet|board|stock|defect|teile?|platten?|成品|完成|板件|零件|板材) " +
    "^(total|gesamt)(?=q|pcs|pieces|count|anzahl|menge|stuck) " +
    "(finished|finale?|fertig|capable|finie?|acabad[ao]|terminad[ao]|фактична|成品)$",
);
export const BAND = pattern(
  "edgeband(?:ing)? banding band edges? kantenband kante chant canto (?:del?)?borde (?:da)?bord[ao] hrana krawędzi " +
    "ivice кромка крайка cạnh الحاشية קאנט 封边 边缘",
);

const LONG =
  "(l|length|lange|longueur|longitud|largo|lunghezza|comprimento|lengte|podél|długość|dužina|подлине|подовжині|" +
  "chiềudài|طول|לאורך|长度?)";
const SHORT =
  "([wba]|width|breite|largeur|ancho|larghezza|largura|breedte|napříč|szerokość|širina|поширине|поширині|" +
  "chiềurộng|عرض|לרוחב|宽度?)";

/** The long edges are the bottom and the top. */
export const BAND_SIDES: readonly (readonly [Meaning, RegExp])[] = [
  ["band-bottom", anyOf(`bottom front unten vorne? bas avant abajo inferior 下 前 ${LONG}1 1hosszantiél`)],
  ["band-top", anyOf(`top back oben hinten haut arriere arriba superior 上 后 ${LONG}2 2hosszantiél`)],
  ["band-left", anyOf(`left links gauche izquierd[ao] 左 ${SHORT}1 1keresztirányúél`)],
  ["band-right", anyOf(`right rechts droite? derech[ao] 右 ${SHORT}2 2keresztirányúél`)],
];
/** Sides that need no word for a band beside them. */
export const SIDE_ALONE = anyOf("[lwba][12] [12](hosszanti|keresztirányú)él");

/** Found anywhere in a header that is not known whole. They never give a meaning; they only bear on what is asked. */
export const HINTS = {
  aside: pattern(
    "remark \\bnotes?\\b comment bemerk anmerk hinweis notiz kommentar remarque observa \\bnotas?\\b opmerking uwagi " +
      "poznám megjegyz napomen примеч коммент приміт 备注 说明 描述 опис leírás mô_tả وصف תיאור descri beschr \\bp?opis\\b drawing \\bdwg zeichn \\bplano?\\b " +
      "disegno desenho tekening rysun výkres черт[её]ж 图号 weight gewicht poids \\bpeso waga hmotnost súly " +
      "\\b(kg|lbs?|m2|m3|qm|sqm|sq|url|ean|sku)\\b вес$ масса 重量 area fläche surface superficie площад 面积 perimeter " +
      "umfang \\bdate\\b datum fecha barcode " +
      "^(order|auftrags?|job|room|cabinet|item|part|line)_?(no|nr|number|nummer|id)$",
  ),
  /** Aside too, unless it holds counts. */
  place: pattern(
    "customer client kunde \\broom\\b \\braum\\b location project projekt \\bjob\\b kommission " +
      "^(order|auftrag|cabinet|schrank|assembly|baugruppe|done|erledigt|status|checked)$",
  ),
  kind: pattern("^(type?|tipo|típus|тип|grade|art|sorte)$"),
  quantity: pattern("\\bqty quantit \\bcount\\b anzahl menge stück cantidad \\bpcs\\b aantal ilość количество 数量"),
  material: pattern(
    "materia matiere werkstoff colou?r farbe couleur kleur kolor barva цвет decor dekor finish oberfläche acabado " +
      "finition species holzart substrate träger \\bglass? \\bverre vidrio vetro aufbau 颜色 花色 材",
  ),
  thickness: pattern("thick \\bthk dicke stärke épaiss espes spessore dikte gauge grubo толщ 厚"),
  band: pattern(
    "edg(e|ing) band \\btape \\blipp?ing kant chant canto bord[aeo] okle obrze hran кромк \\b(eb|abs|pvc)\\b 封边",
  ),
  turn: pattern(
    "rota \\bturn dreh grain maser faser orient \\bveta \\bfil\\b venatura nerf słoj usłoj текстур 纹 旋转",
  ),
  money: pattern("cost price preis kosten prix precio prezzo prijs cena цена value wert valor profit 价"),
  stack: pattern("stack stapel \\brack pallet palett gestell \\bbock\\b chevalet caballete stojak пирамид 堆"),
  sequence: pattern("\\bseq \\border\\b folge \\bordre\\b \\borden\\b 顺序"),
  shape: pattern("shape \\bform[ae]?\\b kształt tvar форма 形状"),
} as const;
