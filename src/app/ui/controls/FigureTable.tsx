import type { ReactElement, ReactNode } from "react";
import "./FigureTable.css";

interface Props {
  readonly label: string;
  readonly headers: readonly string[];
  /** Rows, each led by its own header. */
  readonly children: ReactNode;
}

/** A table of numbers to read, which scrolls sideways where it must. */
export function FigureTable({ label, headers, children }: Props): ReactElement {
  return (
    <div className="figure-table" role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {headers.map((header) => (
              <th key={header} scope="col">
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}
