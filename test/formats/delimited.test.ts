import fc from "fast-check";
import { expect, test } from "vitest";
import { delimitedRows, DELIMITERS } from "../../src/formats/delimited.ts";

const split = (text, delimiter = ",") => Array.from(delimitedRows(text, delimiter), ({ cells }) => cells);

test("takes any line end, empty cells and inch marks", () => {
  expect(split('\ufeffa,,\r\n\rb,12"\nc')).toEqual([["a", "", ""], [""], ["b", '12"'], ["c"]]);
});

test("names where a quote is left open", () => {
  expect(() => split('a\nb,"c\nd')).toThrow("Row 2, column 2: A quote");
});

test("reads back any quoted cells", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a ";,\t|\r\n') });
  const rows = fc.array(fc.array(cell, { minLength: 1 }));
  const property = fc.property(rows, fc.constantFrom(...DELIMITERS), (table, delimiter) => {
    const lines = table.map((cells) => cells.map((text) => `"${text.replaceAll('"', '""')}"`).join(delimiter));
    expect(split(lines.join("\r\n"), delimiter)).toEqual(table);
  });
  fc.assert(property, { seed: 1 });
});
