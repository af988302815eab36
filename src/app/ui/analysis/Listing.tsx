import { useState, type ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { numberText } from "../../../report/amounts.ts";
import { Button } from "../controls/Button.tsx";
import { FigureTable } from "../controls/FigureTable.tsx";

const FIRST_ROWS = 8;
const MORE_ROWS = 100;

interface Props<Entry> {
  readonly label: string;
  readonly entries: readonly Entry[];
  /** The first names the row. */
  readonly columns: readonly (readonly [header: string, text: (entry: Entry) => string])[];
}

/** The first entries of a list that may have thousands. */
export function Listing<Entry>({ label, entries, columns }: Props<Entry>): ReactElement {
  const [most, setMost] = useState(FIRST_ROWS);
  const [[, nameOf], ...figures] = columns;
  const hidden = entries.length - most;
  return (
    <div className="analysis-listing">
      <FigureTable label={label} headers={columns.map(([header]) => header)}>
        {entries.slice(0, most).map((entry, index) => (
          <tr key={index}>
            <th scope="row">{nameOf(entry)}</th>
            {figures.map(([header, text]) => (
              <td key={header}>{text(entry)}</td>
            ))}
          </tr>
        ))}
      </FigureTable>
      {entries.length > FIRST_ROWS && (
        <Button onPress={() => setMost(hidden > 0 ? most + MORE_ROWS : FIRST_ROWS)}>
          {hidden > MORE_ROWS && t`Show ${MORE_ROWS} more of ${numberText(hidden)}`}
          {hidden > 0 && hidden <= MORE_ROWS && t`Show ${hidden} more`}
          {hidden <= 0 && t`Show fewer`}
        </Button>
      )}
    </div>
  );
}
