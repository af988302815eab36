/** Half of a surrogate pair, and the two code points that XML forbids beside control characters. */
const NOT_CHARACTERS = /[\p{Cs}\ufffe\uffff]/gu;

/** Text that any file can hold: control characters become spaces, and each line break is a line feed. */
export function plainText(text: string): string {
  return text
    .replace(NOT_CHARACTERS, "\ufffd")
    .replace(/\r\n?/g, "\n")
    .replace(/[^\P{Cc}\n]/gu, " ");
}

export function plainLine(text: string): string {
  return plainText(text).replace(/\s+/g, " ").trim();
}
