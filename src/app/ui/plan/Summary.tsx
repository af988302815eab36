import { memo, useMemo, useState, type ReactElement, type ReactNode } from "react";
import { say, t } from "../../../core/message.ts";
import { shoppingOf, type OwnLine, type StockLine } from "../../../core/shopping.ts";
import { areaText, distanceText, moneyText, numberText } from "../../../report/amounts.ts";
import { bandNames, bandTitle } from "../../../report/bands.ts";
import { sizeText } from "../../../report/captions.ts";
import { materialTitle } from "../../../report/materials.ts";
import { bandStyle } from "../../../report/palette.ts";
import { BandMark } from "../../canvas/Legend.tsx";
import type { Solved } from "../../storage/document.ts";
import { measuresOf } from "../../store/selectors.ts";
import { looksStale } from "../../store/solving/live-slice.ts";
import { usePlanner } from "../store-context.ts";
import { BookOffcuts } from "../job/stock/BookOffcuts.tsx";
import "./Summary.css";

const [FIRST_PAGE, PAGE] = [6, 50];

interface ListProps<Line> {
  readonly title: string;
  readonly total?: string;
  readonly lines: readonly Line[];
  readonly children: (line: Line) => ReactNode;
}

function List<Line>({ title, total, lines, children }: ListProps<Line>): ReactElement | null {
  const [most, setMost] = useState(FIRST_PAGE);
  if (lines.length === 0) return null;
  const shown = lines.length > most + 1 ? lines.slice(0, most) : lines;
  return (
    <div className="summary-list">
      <h3>
        {title} <span>{total}</span>
      </h3>
      <ul aria-label={title}>
        {shown.map((line, index) => (
          <li key={index}>{children(line)}</li>
        ))}
      </ul>
      {shown !== lines && (
        <button
          type="button"
          onClick={() => setMost(most + PAGE)}
        >{t`Show ${numberText(Math.min(PAGE, lines.length - most))} more`}</button>
      )}
    </div>
  );
}

const Lists = memo(function Lists({ solved: { job, plan } }: { readonly solved: Solved }): ReactElement {
  const { toBuy, fromStock, bands, offcuts } = useMemo(() => shoppingOf(job, plan.layouts), [job, plan.layouts]);
  const theme = usePlanner((state) => state.theme);
  const stockLine = (line: StockLine & Partial<OwnLine>): ReactElement => {
    const name = [line.ids?.join(", "), line.material && say(materialTitle(job, line.material))]
      .filter(Boolean)
      .join(" · ");
    return (
      <>
        <b className="summary-count">{numberText(line.count)} ×</b>
        <span className="summary-size">{sizeText(line, job.unit)}</span>
        <span className="summary-name soft" title={name}>
          {name}
        </span>
      </>
    );
  };
  return (
    <>
      <List title={t`Sheets to buy`} lines={toBuy}>
        {(line) => (
          <>
            <b className="summary-count">{numberText(line.count)} ×</b>
            <span className="summary-name summary-purchase">
              {line.material && <span>{say(materialTitle(job, line.material))} </span>}
              <span className={line.material && "soft"}>{sizeText(line, job.unit)}</span>
            </span>
            {line.cost !== null && <span className="summary-amount">{moneyText(line.cost)}</span>}
          </>
        )}
      </List>
      <List title={t`From your stock`} lines={fromStock}>
        {stockLine}
      </List>
      <List title={t`Edge banding`} lines={bands}>
        {({ band, thickness, length }) => (
          <>
            <span className="summary-count">
              <BandMark style={bandStyle(bandNames(job).indexOf(band), theme)} />
            </span>
            <span className="summary-name">{bandTitle({ band, thickness }, job.unit)}</span>
            <span className="summary-amount">{distanceText(length, job.unit, Math.ceil)}</span>
          </>
        )}
      </List>
      <List
        title={t`Offcuts kept`}
        total={areaText(measuresOf(job, plan.layouts).offcutArea, job.unit)}
        lines={offcuts}
      >
        {stockLine}
      </List>
    </>
  );
});

/** What a plan takes and what it leaves. */
export function Summary({ solved }: { readonly solved: Solved }): ReactElement {
  const stale = usePlanner(looksStale);
  return (
    <div className={stale ? "summary figures-stale" : "summary"}>
      <Lists solved={solved} />
      <BookOffcuts />
    </div>
  );
}
