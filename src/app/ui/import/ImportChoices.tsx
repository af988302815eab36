import type { ComponentProps, ReactElement } from "react";
import { msg, say, t, type Message } from "../../../core/message.ts";
import type { Workbook } from "../../../formats/tables/grid.ts";
import { SEARCHED_ROWS } from "../../../formats/tables/header.ts";
import { KINDS, TABLE_UNITS } from "../../../formats/tables/reading.ts";
import type { Choices, DecimalMark, Kind, Reading, TableUnit } from "../../../formats/tables/reading.ts";
import { Select } from "../controls/Select.tsx";

interface Props {
  readonly workbook: Workbook;
  readonly reading: Reading;
  readonly choices: Choices;
  readonly onChoose: (changes: Choices) => void;
}

const KIND_NAMES: Readonly<Record<Kind, Message>> = { parts: msg`Parts`, sheets: msg`Sheets`, defects: msg`Defects` };

// Not translated: these are the names of encodings.
const ENCODINGS = [
  ...["UTF-8", "UTF-16LE", "UTF-16BE"],
  ...[1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258, 874].map((page) => `Windows-${page}`),
  ...["ISO-8859-2", "Macintosh", "GBK", "Big5", "Shift_JIS", "EUC-KR"],
];

function Choice(props: ComponentProps<typeof Select>): ReactElement {
  return (
    <div>
      <span aria-hidden>{props.label}</span>
      <Select {...props} />
    </div>
  );
}

export function ImportChoices({ workbook: { worksheets, encoding }, reading, choices, onChoose }: Props): ReactElement {
  const rows = new Set([0, reading.headerRow, ...reading.rows.slice(0, SEARCHED_ROWS).map(({ number }) => number)]);
  return (
    <div className="import-choices">
      {worksheets.length > 1 && (
        <Choice
          label={t`Worksheet`}
          options={worksheets.map(({ name }, index) => [String(index), name])}
          value={String(reading.worksheet)}
          onChange={(index) =>
            onChoose({
              worksheet: Number(index),
              kind: undefined,
              headerRow: undefined,
              meanings: undefined,
              answers: undefined,
            })
          }
        />
      )}
      <Choice
        label={t`List of`}
        options={KINDS.map((kind) => [kind, say(KIND_NAMES[kind])])}
        value={reading.kind}
        onChange={(kind) => onChoose({ kind: kind as Kind, meanings: undefined })}
      />
      <Choice
        label={t`Header`}
        options={[...rows].sort((a, b) => a - b).map((row) => [String(row), row === 0 ? t`None` : t`Row ${row}`])}
        value={String(reading.headerRow)}
        onChange={(row) => onChoose({ headerRow: Number(row), meanings: undefined })}
      />
      <Choice
        label={t`Sizes are in`}
        options={[["", t`As found`], ...TABLE_UNITS.map((unit) => [unit, unit] as const)]}
        value={choices.unit ?? ""}
        onChange={(unit) => onChoose({ unit: (unit as TableUnit) || undefined })}
      />
      <Choice
        label={t`Decimal mark`}
        options={[
          ["", t`As found`],
          [".", t`Point: 1,234.5`],
          [",", t`Comma: 1.234,5`],
        ]}
        value={choices.decimal ?? ""}
        onChange={(mark) => onChoose({ decimal: (mark as DecimalMark) || undefined })}
      />
      {encoding && (
        <Choice
          label={t`Encoding`}
          options={[...new Set([encoding, ...ENCODINGS])].map((name) => [name.toLowerCase(), name])}
          value={choices.encoding ?? encoding.toLowerCase()}
          onChange={(name) => onChoose({ encoding: name })}
        />
      )}
    </div>
  );
}
