import { useState, type ReactElement, type ReactNode } from "react";
import { faultText, type Fault } from "../../../core/check.ts";
import { labelOf } from "../../../core/job-index.ts";
import { plural, say, t } from "../../../core/message.ts";
import { unplacedCount } from "../../../core/plan.ts";
import { numberText } from "../../../report/amounts.ts";
import type { Solved } from "../../storage/document.ts";
import { usePlannerNow } from "../store-context.ts";
import "./Findings.css";

const PAGE = 50;

interface Props<Item> {
  readonly tone: "bad" | "warn";
  readonly title: string;
  readonly label: string;
  readonly items: readonly Item[];
  readonly children: (item: Item) => ReactNode;
}

/** A list that can run to thousands, and so grows a page at a time. */
function Findings<Item>({ tone, title, label, items, children }: Props<Item>): ReactElement {
  const [shown, setShown] = useState(PAGE);
  return (
    <div className={`findings findings-${tone}`}>
      <h3>{title}</h3>
      <ul aria-label={label} tabIndex={0}>
        {items.slice(0, shown).map((item, index) => (
          <li key={index}>{children(item)}</li>
        ))}
        {items.length > shown && (
          <li>
            <button type="button" onClick={() => setShown(shown + 4 * PAGE)}>
              <b>{t`Show more (${numberText(items.length - shown)} left)`}</b>
            </button>
          </li>
        )}
      </ul>
    </div>
  );
}

export function Faults({ solved: { faults, plan } }: { readonly solved: Solved }): ReactElement {
  const planner = usePlannerNow();
  const { showPiece, showPane } = planner();
  function goTo({ layout, path = [] }: Fault): void {
    if (layout === undefined) return;
    showPiece(layout, path);
    showPane("pattern");
  }
  const textOf = (fault: Fault): string => say(plan.layouts.length > 1 ? faultText(fault) : fault.message);
  return (
    <Findings
      tone="bad"
      title={t`${plural(faults.length, "# fault", "# faults")}. Do not cut this plan.`}
      label={t`Broken rules`}
      items={faults}
    >
      {(fault) =>
        fault.layout === undefined ? (
          <p>{textOf(fault)}</p>
        ) : (
          <button type="button" onClick={() => goTo(fault)}>
            {textOf(fault)}
          </button>
        )
      }
    </Findings>
  );
}

export function Unplaced({ solved: { job, plan } }: { readonly solved: Solved }): ReactElement {
  return (
    <Findings
      tone="warn"
      title={say(plural(unplacedCount(plan.unplaced), "# part not placed", "# parts not placed"))}
      label={t`Parts left over`}
      items={plan.unplaced}
    >
      {({ part, quantity, reason }) => (
        <p>
          <b>{`${numberText(quantity)} × ${labelOf(job, part)}`}</b>
          {reason && `: ${say(reason)}`}
        </p>
      )}
    </Findings>
  );
}
