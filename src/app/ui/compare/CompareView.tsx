import { Check, X } from "lucide-react";
import { useMemo, useState, type CSSProperties, type ReactElement, type ReactNode } from "react";
import { Dialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import type { Job } from "../../../core/job.ts";
import type { Plan } from "../../../core/plan.ts";
import { Button } from "../controls/Button.tsx";
import { useIsNarrow } from "../shell/use-is-narrow.ts";
import { numberText } from "../text.ts";
import { bestOf, figureRows, type FigureRow } from "./figure-rows.ts";
import { PlanPictures } from "./PlanPictures.tsx";
import "./CompareView.css";

export interface TitledPlan {
  readonly title: string;
  readonly note?: string;
  readonly plan: Plan;
}

interface Props {
  readonly title: string;
  /** The job that all the plans are for. */
  readonly job: Job;
  readonly plans: readonly TitledPlan[];
  /** Shown after the usual figures. */
  readonly extraRows?: readonly FigureRow[];
  /** The index of the plan that is open, or -1. */
  readonly inUse: number;
  /** The view closes afterwards. */
  readonly onUse: (index: number) => void;
  readonly onClose: () => void;
  /** Shown below the table. */
  readonly children?: ReactNode;
}

const MORE_PICTURES = 24;

function Row({ row }: { readonly row: FigureRow }): ReactElement {
  const isBest = bestOf(row);
  return (
    <tr>
      <th scope="row">{row.label}</th>
      {row.values.map((value, index) => (
        <td key={index}>
          <span className="compare-figure" data-best={isBest[index] || undefined}>
            {value === null ? "–" : row.text(value)}
            {isBest[index] && <Check role="img" aria-label="best" />}
          </span>
        </td>
      ))}
    </tr>
  );
}

/** Plans of one job side by side, with the best of each figure marked. */
export function CompareView({ title, job, plans, extraRows = [], inUse, ...props }: Props): ReactElement {
  const isNarrow = useIsNarrow();
  const [more, setMore] = useState(0);
  const layouts = Math.max(...plans.map(({ plan }) => plan.layouts.length));
  const columns = Math.min(isNarrow ? 2 : 3, Math.max(1, Math.ceil(Math.sqrt(layouts))));
  const most = 3 * columns + more;
  const rows = useMemo(
    () =>
      figureRows(
        job,
        plans.map(({ plan }) => plan.layouts),
      ),
    [job, plans],
  );

  function take(index: number): void {
    props.onUse(index);
    props.onClose();
  }

  return (
    <ModalOverlay className="compare-backdrop" isOpen isDismissable onOpenChange={props.onClose}>
      <Modal className="compare" style={{ "--plans": plans.length } as CSSProperties}>
        <Dialog>
          <header>
            <Heading slot="title">{title}</Heading>
            <Button className="button-icon" aria-label="Close" onPress={props.onClose}>
              <X />
            </Button>
          </header>
          <div className="compare-body" role="group" aria-label="Plans side by side" tabIndex={0}>
            <table>
              <thead>
                <tr>
                  <td />
                  {plans.map((each, index) => (
                    <th key={index} scope="col">
                      {each.title}
                      {each.note && <small>{each.note}</small>}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                <tr className="compare-layouts">
                  <th scope="row">
                    Layouts
                    {layouts > most && (
                      <Button onPress={() => setMore(more + MORE_PICTURES)}>{numberText(layouts - most)} more</Button>
                    )}
                  </th>
                  {plans.map(({ plan }, index) => (
                    <td key={index}>
                      <PlanPictures {...{ job, most, columns }} layouts={plan.layouts} />
                    </td>
                  ))}
                </tr>
                {[...rows, ...extraRows].map((row) => (
                  <Row key={row.label} row={row} />
                ))}
              </tbody>
              <tfoot>
                <tr>
                  <td />
                  {plans.map((each, index) => (
                    <td key={index}>
                      {index === inUse ? (
                        <p className="compare-in-use">In use</p>
                      ) : (
                        <Button look="primary" aria-label={`Use this plan: ${each.title}`} onPress={() => take(index)}>
                          Use this plan
                        </Button>
                      )}
                    </td>
                  ))}
                </tr>
              </tfoot>
            </table>
            {props.children}
          </div>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
