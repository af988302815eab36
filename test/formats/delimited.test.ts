import fc from "fast-check";
import { expect, test } from "vitest";
import { DELIMITERS, eachRow } from "../../src/formats/delimited.ts";

function split(text, delimiter = ",") {
  const rows = [];
  eachRow(text, delimiter, ({ cells }) => rows.push(cells));
  return rows;
}

test("takes any line end, empty cells and inch marks", () => {
  expect(split('\ufeffa,,\r\n\rb,12"\nc')).toEqual([["a", "", ""], [""], ["b", '12"'], ["c"]]);
});

test("takes a space before a quote, and words after one", () => {
  expect(split('a, "b, c","Big" door,"d, ""e"", ",f\n')).toEqual([["a", "b, c", "Big door", 'd, "e", ', "f"]]);
});

test("after a quoted word, a quote is an inch mark", () => {
  expect(split('"Big" door 12",23",14"')).toEqual([['Big door 12"', '23"', '14"']]);
});

test("refuses more columns than a spreadsheet holds", () => {
  expect(split(",".repeat(16_383))[0]).toHaveLength(16_384);
  expect(() => split(`a\n${",".repeat(16_384)}`)).toThrow("Row 2: There are more columns");
});

test("names where a quote is left open", () => {
  expect(() => split('a\nb,"c\nd')).toThrow("Row 2, column 2: A quote");
});

test("reads back any quoted cells", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a ";,\t|\r\n') });
  const rows = fc.array(fc.array(cell, { minLength: 1 }));
  const property = fc.property(rows, fc.constantFrom(...DELIMITERS), (table, delimiter) => {
    const lines = table.map((cells) => cells.map((text) => `"${text.replaceAll('"', '""')}"`).join(delimiter));
    const withPlainLineEnds = table.map((cells) => cells.map((text) => text.replace(/\r(?!\n)/g, "\n")));
    expect(split(lines.join("\r\n"), delimiter)).toEqual(withPlainLineEnds);
  });
  fc.assert(property, { seed: 1 });
});
