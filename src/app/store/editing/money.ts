import { msg } from "../../../core/message.ts";
import { accept, plainDigits, refuse, type Entry } from "./entry.ts";

// Not translated: how the world writes its currencies.
const CURRENCY_WORDS = /^([a-z]{0,3}\p{Sc}|euros?|dollars?|kr|s?fr|zł|kč|ft|lei|rs?|rm|rp|руб|р|грн|лв|元|円|원)\.?$/iu;
/** Before a price, these go with a comma between its thousands. */
const COMMA_FOR_THOUSANDS = /^(US)?[$£¥₹]$/;
const PRICE = /^([^\d\s.,-]+(?:\.(?= ))?)? ?([\d.,][\d.,' ]*?) ?([^\d\s.,-]+\.?)?$/;
const GROUPED = /^([1-9]\d{0,2}([.,' ])(?:\d{2,3}\2)*\d{3})(?:(?!\2)[.,](\d+))?$/;

function isCurrency(mark: string): boolean {
  return CURRENCY_WORDS.test(mark) || Intl.supportedValuesOf("currency").includes(mark.toUpperCase());
}

/** A part's value or a sheet's cost, as a price list writes it. A job has no currency, so that is left out. */
export function readValue(text: string): Entry<number | null> {
  const typed = plainDigits(text.replace(/[’´]/g, "'")).replace(/(?<=\d[.,]) ?[-‐-―]{1,2}/, "00");
  if (typed === "") return accept(null);
  const [, before = "", figure = "", after = ""] = PRICE.exec(typed) ?? [];
  const marks = [before, after].filter(Boolean);
  const noAmount = refuse(msg`Enter an amount such as 89.50, or nothing to use the area`);
  if (!marks.every(isCurrency)) return noAmount;

  const twoWay = /^([1-9]\d{0,2})([.,])(\d{3})$/.exec(figure);
  if (twoWay) {
    const [, whole, mark, rest] = twoWay;
    const [thousands, decimal] = [Number(whole + rest), Number(`${whole}.${rest}`)];
    if (mark === "," && COMMA_FOR_THOUSANDS.test(before)) return accept(thousands);
    // This is how the box itself writes three decimals.
    if (typed === String(decimal)) return accept(decimal);
    return refuse(msg`Could mean ${String(thousands)} or ${String(decimal)}. Enter one of these`);
  }
  if (/^(\d{1,15}([.,]\d*)?|[.,]\d+)$/.test(figure)) return accept(Number(figure.replace(",", ".")));
  const grouped = GROUPED.exec(figure);
  return grouped ? accept(Number(`${grouped[1].replace(/\D/g, "")}.${grouped[3] ?? 0}`)) : noAmount;
}
