import { useMemo, useState, type ReactElement } from "react";
import { msg, say, t } from "../../../core/message.ts";
import type { Finding } from "../../../formats/tables/findings.ts";
import { columnLetter } from "../../../formats/tables/grid.ts";
import { MEANING_NAMES } from "../../../formats/tables/meaning-names.ts";
import { LENGTH_MEANINGS, MEANINGS } from "../../../formats/tables/reading.ts";
import type { Column, Meaning, Reading, ReadRow } from "../../../formats/tables/reading.ts";
import { Select } from "../controls/Select.tsx";
import { indicesInSight } from "../controls/windowed.ts";

const ROW_HEIGHT = 28;
/** More than the table's greatest height. */
const EXTENT = 640;
const STATUSES = { skipped: msg`skipped`, wrong: msg`wrong` };

interface Props {
  readonly reading: Reading;
  readonly findings: readonly Finding[];
  readonly onMeaning: (column: number, meaning: Meaning) => void;
}

/** The cell as it stands and, where that differs, the value that it gave. */
function CellContent({ row, column, unit }: { row: ReadRow; column: Column; unit: string }): ReactElement {
  const [text, understood] = [row.cells[column.index]?.slice(0, 200) ?? "", row.understood[column.index]];
  const value = understood && say(understood);
  const suffix = LENGTH_MEANINGS.includes(column.meaning) && column.unit !== unit ? ` ${unit}` : "";
  if (value === undefined || value === text || `${value} ${unit}` === text) return <span title={text}>{text}</span>;
  return (
    <span title={`${text} → ${value}${suffix}`}>
      <span className="soft">{text} →</span> {value + suffix}
    </span>
  );
}

/** Draws only the rows in sight. */
export function PreviewTable({
  reading: { kind, columns, rows, unit },
  findings,
  onMeaning,
}: Props): ReactElement | null {
  const [scroll, setScroll] = useState(0);
  const faults = useMemo(() => {
    const grave = findings.filter(({ level }) => level === "wrong" || level === "question");
    return new Set(grave.flatMap(({ rows: numbers, column }) => numbers.map((row) => `${row} ${column?.index ?? ""}`)));
  }, [findings]);
  if (columns.length === 0) return null;
  const inSight = indicesInSight(rows.length, Math.min(scroll, (rows.length - 1) * ROW_HEIGHT), EXTENT, ROW_HEIGHT);
  const options = (["ignore", ...MEANINGS[kind]] as const).map(
    (meaning) => [meaning, say(MEANING_NAMES[meaning])] as const,
  );
  const gap = (count: number): ReactElement | false =>
    count > 0 && <tr aria-hidden style={{ height: count * ROW_HEIGHT }} />;
  const widthOf = ({ meaning }: Column): number =>
    meaning === "ignore" || meaning === "quantity" ? 108 : /name|size|band|allowance-|note/.test(meaning) ? 160 : 124;

  return (
    <div
      className="import-table"
      role="region"
      aria-label={t`Preview`}
      tabIndex={0}
      onScroll={(event) => setScroll(event.currentTarget.scrollTop)}
    >
      <table
        aria-rowcount={rows.length + 1}
        style={{ minWidth: columns.reduce((sum, each) => sum + widthOf(each), 48) }}
      >
        <thead>
          <tr>
            <th style={{ width: 48 }}>{t`Row`}</th>
            {columns.map((column) => {
              const { index, header, meaning } = column;
              return (
                <th key={index} style={{ width: widthOf(column) }} data-unused={meaning === "ignore" || undefined}>
                  <p title={header}>
                    {header || t`Column ${columnLetter(index)}`}
                    {column.unit &&
                      !header.includes(`(${column.unit})`) &&
                      !meaning.startsWith("band") &&
                      ` (${column.unit})`}
                  </p>
                  <Select
                    label={t`Meaning of column ${columnLetter(index)}`}
                    options={options}
                    value={meaning}
                    onChange={(chosen) => onMeaning(index, chosen as Meaning)}
                  />
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {gap(inSight[0])}
          {inSight.map((at) => {
            const row = rows[at];
            const status = faults.has(`${row.number} `) ? "wrong" : row.status;
            return (
              <tr key={row.number} aria-rowindex={at + 2} data-status={status} style={{ height: ROW_HEIGHT }}>
                <th scope="row">
                  {row.number}
                  {status !== "read" && <span className="visually-hidden">, {say(STATUSES[status])}</span>}
                </th>
                {columns.map((column) => (
                  <td
                    key={column.index}
                    data-unused={column.meaning === "ignore" || undefined}
                    data-fault={faults.has(`${row.number} ${column.index}`) || undefined}
                  >
                    <CellContent row={row} column={column} unit={unit} />
                  </td>
                ))}
              </tr>
            );
          })}
          {gap(rows.length - 1 - inSight.at(-1)!)}
        </tbody>
      </table>
    </div>
  );
}
