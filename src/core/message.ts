import { setupI18n, type I18n } from "@lingui/core";

/** Text for people, in no language yet. Plain data, so that it can be stored or pass between threads. */
export interface Message {
  /** The English, with `{0}` for its first value. Catalogues list their translations by it. */
  readonly id: string;
  readonly values: readonly Value[];
}

/** A string is never translated: it is a user's own text, or a symbol. */
export type Value = string | number | Message;

/** Translations by id, as Lingui compiles them. */
export type Catalogue = Readonly<Record<string, readonly unknown[]>>;

function message(id: string, values: readonly Value[]): Message {
  return { id, values };
}

export function idOf(strings: readonly string[]): string {
  return strings.reduce((id, text, index) => `${id}{${index - 1}}${text}`);
}

// Not translated: it makes an id.
export function pluralId(one: string, other: string): string {
  return `{0, plural, one {${one}} other {${other}}}`;
}

/** msg`Part ${name} is too large` */
export function msg(strings: TemplateStringsArray, ...values: Value[]): Message {
  return message(idOf(strings), values);
}

/** A message that is said at once, for text that is shown where it is made. */
export function t(strings: TemplateStringsArray, ...values: Value[]): string {
  return say(msg(strings, ...values));
}

/** plural(3, "# part", "# parts") */
export function plural(count: number, one: string, other: string): Message {
  return message(pluralId(one, other), [count]);
}

/** With its thousands marked. */
export function countValue(count: number): Message {
  return message("{0, number}", [count]);
}

/** With up to six decimals, and no mark for thousands. */
export function decimalValue(amount: number): Message {
  // Not translated: it has no word.
  return message("{0, number, exact}", [amount]);
}

/** Text that no catalogue has, such as a user's or the browser's. */
export function verbatim(text: string): Message {
  return message("{0}", [text]);
}

/** The separator holds no word. */
export function listed(items: readonly Value[], separator = ", "): Message {
  return message(items.map((_, index) => `{${index}}`).join(separator), items);
}

/** Such as "a, b and c". */
export function allOf(items: readonly Value[]): Message {
  return items.length < 2 ? listed(items) : msg`${listed(items.slice(0, -1))} and ${items[items.length - 1]}`;
}

/** Such as "a, b or c". */
export function oneOf(items: readonly Value[]): Message {
  return items.length < 2 ? listed(items) : msg`${listed(items.slice(0, -1))} or ${items[items.length - 1]}`;
}

const FORMATS = { exact: { useGrouping: false, maximumFractionDigits: 6 } } as const;
const MARK = "\uE000";

function languageOf(locale: string, catalogue: Catalogue): I18n {
  return setupI18n({ locale, messages: { [locale]: Object.assign(Object.create(null), catalogue) } });
}

const ENGLISH = languageOf("en", {});
let language = ENGLISH;

/** Sets the language of `say` and `t` on this thread. A message that the catalogue lacks stays English. */
export function setLanguage(locale: string, catalogue: Catalogue): void {
  language = languageOf(locale, catalogue);
}

/** Ids have only the few forms made above, so the page need not carry Lingui's parser. */
function compiled(id: string): unknown[] {
  const forms = /^\{0, plural, one \{(.*)\} other \{(.*)\}\}$/.exec(id);
  if (forms) return [["0", "plural", { one: forms[1].split(/(#)/), other: forms[2].split(/(#)/) }]];
  return id.split(/\{(\d+(?:, number(?:, exact)?)?)\}/).map((text, index) => (index % 2 ? text.split(", ") : text));
}

/** The translation in pieces, with the values in their places. */
export function translated<Item>(id: string, values: readonly Item[]): (string | Item)[] {
  return translatedIn(language, id, values);
}

/**
 * Values pass Lingui as marks, since it would read a user's `C:\x64` as an escape.
 * For its own plurals, a translation has the number behind `{0}` as `n0`.
 */
function translatedIn<Item>(i18n: I18n, id: string, values: readonly Item[]): (string | Item)[] {
  if (!i18n.messages[id]) i18n.load(i18n.locale, { [id]: compiled(id) as string[] });
  const marks: Record<string, unknown> = {};
  values.forEach((value, index) => {
    marks[index] = typeof value === "number" ? value : `${MARK}${index}${MARK}`;
    marks[`n${index}`] = (value as Partial<Message> | null)?.values?.[0] ?? value;
  });
  const pieces = i18n._(id, marks, { formats: FORMATS }).split(MARK);
  return pieces.map((piece, index) => (index % 2 ? values[Number(piece)] : piece));
}

function saidIn(i18n: I18n, value: Value): string {
  if (typeof value !== "object") return String(value);
  return translatedIn(i18n, value.id, value.values)
    .map((piece) => saidIn(i18n, piece))
    .join("");
}

/** In the reader's language. */
export function say(text: Message): string {
  return saidIn(language, text);
}

/** For files, the library and the command line. */
export function english(text: Message): string {
  return saidIn(ENGLISH, text);
}
