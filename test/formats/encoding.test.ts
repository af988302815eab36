import { encode } from "iconv-lite";
import { expect, test } from "vitest";
import { decoded } from "../../src/formats/encoding.ts";

const listOf = (name, rowsBefore) => `Name,Length,Width\n${"Side,600,400\n".repeat(rowsBefore)}${name},720,560\n`;

test("one accent is enough to tell UTF-8", () => {
  const lists = [..."äöüßéèñç×½°Øµ€–’ł门"].flatMap((letter) => [0, 3, 200].map((n) => listOf(`T${letter}r`, n)));
  expect(lists.map((list) => decoded(Buffer.from(list)).text)).toEqual(lists);
});

test.each([
  ["Windows-1252", listOf("Tür", 0)],
  ["Windows-1252", listOf("Entrepaño", 3)],
  ["Windows-1252", listOf("Étagère – 5 €", 19_000)],
  ["GBK", "名称,长度,宽度\n侧板,600,400\n"],
])("tells %s", (encoding, text) => {
  expect(decoded(encode(text, encoding))).toEqual({ text, encoding });
});

test("GBK includes the rare characters of GB18030", () => {
  const text = "名称,长度,宽度\n侧板𠀀,600,400\n";
  expect(decoded(encode(text, "gb18030")).text).toBe(text);
});

test("a stated encoding is not guessed at", () => {
  expect(decoded(encode("Półka", "windows-1250"), "windows-1250").text).toBe("Półka");
});
