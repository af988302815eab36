import { Check } from "lucide-react";
import { useMemo, useState, type CSSProperties, type ReactElement, type ReactNode } from "react";
import { Dialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import type { Job } from "../../../core/job.ts";
import { plural, say, t } from "../../../core/message.ts";
import { differenceFrom } from "../../../core/plan-difference.ts";
import { unplacedCount, type Plan } from "../../../core/plan.ts";
import { numberText } from "../../../report/amounts.ts";
import { whyNotOnCuts } from "../../store/saw/keeping-cuts.ts";
import { Button, CloseButton } from "../controls/Button.tsx";
import { useIsNarrow } from "../shell/use-is-narrow.ts";
import { usePlanner } from "../store-context.ts";
import { bestOf, changeIn, figureRows, rivalsAmong, type FigureRow } from "./figure-rows.ts";
import { PlanPictures } from "./PlanPictures.tsx";
import "./CompareView.css";

export interface TitledPlan {
  readonly title: string;
  readonly note?: string;
  readonly warning?: string;
  /** Stands in for the title at the head of its column. */
  readonly head?: ReactNode;
  readonly plan: Plan;
  /** The job that it was made for, where it does not suit the open one. Such a plan is shown, but not ranked. */
  readonly formerJob?: Job;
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
  readonly onUse: (index: number) => void;
  readonly onClose: () => void;
  /** Shown below the table. */
  readonly children?: ReactNode;
}

const MORE_PICTURES = 24;

interface RowProps extends Pick<Props, "plans" | "inUse"> {
  readonly row: FigureRow;
  readonly rivals: readonly boolean[];
}

function Row({ row, plans, rivals, inUse }: RowProps): ReactElement {
  const isRanked = plans.map(({ formerJob }, index) => (row.countsParts ? !formerJob : rivals[index]));
  const ranked = { ...row, values: row.values.map((value, index) => (isRanked[index] ? value : null)) };
  const isBest = bestOf(ranked);
  const changes = plans.map((_, index) => changeIn(ranked, inUse, index));
  return (
    <tr>
      <th scope="row">{row.label}</th>
      {row.values.map((value, index) => (
        <td key={index} className={isRanked[index] ? undefined : "soft"}>
          <span className="compare-figure" data-best={isBest[index] || undefined}>
            {value === null ? "–" : row.text(value)}
            {isBest[index] && <Check role="img" aria-label={t`best`} />}
          </span>
          {changes[index] && <small className="compare-change">{changes[index].text}</small>}
        </td>
      ))}
    </tr>
  );
}

/** Plans of one job side by side, with the best of each figure marked, and how each differs from the one in use. */
export function CompareView({ title, job, plans, extraRows = [], inUse, ...props }: Props): ReactElement {
  const isNarrow = useIsNarrow();
  const [more, setMore] = useState(0);
  const layouts = Math.max(0, ...plans.map(({ plan }) => plan.layouts.length));
  const columns = Math.min(isNarrow ? 2 : 3, Math.max(1, Math.ceil(Math.sqrt(layouts))));
  const most = 3 * columns + more;
  const rows = useMemo(() => {
    const [layoutsOfEach, jobs] = [plans.map(({ plan }) => plan.layouts), plans.map((each) => each.formerJob ?? job)];
    return figureRows(job, layoutsOfEach, jobs);
  }, [job, plans]);
  const rivals = rivalsAmong(
    job,
    plans.map(({ plan, formerJob }) => (formerJob ? null : plan.layouts)),
  );
  const [cuts, sawing] = [usePlanner((state) => state.cuts), usePlanner((state) => state.sawing)];
  const refusals = useMemo(
    () =>
      plans.map(({ plan, formerJob }) => whyNotOnCuts({ cuts, sawing }, { job: formerJob ?? job, plan, faults: [] })),
    [job, plans, cuts, sawing],
  );
  const differences = useMemo(
    () =>
      plans.map(({ plan, formerJob }, index) =>
        inUse < 0 || index === inUse || formerJob ? null : differenceFrom(plans[inUse].plan.layouts, plan.layouts),
      ),
    [plans, inUse],
  );

  function takeButton({ title: name, formerJob }: TitledPlan, index: number): ReactElement {
    const refusal = refusals[index];
    if (refusal) return <p className="hint">{t`${refusal}.`}</p>;
    const label = formerJob ? t`Restore its job…` : t`Use this plan`;
    return (
      <Button
        look={formerJob ? "outlined" : "primary"}
        aria-label={`${label}: ${name}`}
        onPress={() => props.onUse(index)}
      >
        {label}
      </Button>
    );
  }

  return (
    <ModalOverlay className="compare-backdrop" isOpen isDismissable onOpenChange={props.onClose}>
      <Modal className="compare" style={{ "--plans": Math.max(1, plans.length) } as CSSProperties}>
        <Dialog>
          <header>
            <Heading slot="title">{title}</Heading>
            <CloseButton onPress={props.onClose} />
          </header>
          <div className="compare-body" role="group" aria-label={t`Plans side by side`} tabIndex={0}>
            <table hidden={plans.length === 0}>
              <thead>
                <tr>
                  <td />
                  {plans.map((each, index) => (
                    <th key={index} scope="col">
                      {each.head ?? each.title}
                      {each.note && <small>{each.note}</small>}
                      {each.warning && <small className="compare-warning">{each.warning}</small>}
                      {!each.formerJob && each.plan.unplaced.length > 0 && (
                        <small className="compare-warning">
                          {t`Lacks ${plural(unplacedCount(each.plan.unplaced), "# part", "# parts")}.`}
                        </small>
                      )}
                    </th>
                  ))}
                </tr>
              </thead>
              <tbody>
                <tr className="compare-layouts">
                  <th scope="row">
                    {t`Layouts`}
                    {layouts > most && (
                      <Button
                        onPress={() => setMore(more + MORE_PICTURES)}
                      >{t`${numberText(layouts - most)} more`}</Button>
                    )}
                  </th>
                  {plans.map(({ plan, formerJob }, index) => (
                    <td key={index}>
                      <PlanPictures
                        {...{ most, columns }}
                        job={formerJob ?? job}
                        layouts={plan.layouts}
                        difference={differences[index]}
                      />
                      {differences[index] && (
                        <p className="compare-moved">
                          {say(
                            plural(
                              differences[index].partsMoved,
                              "# part placed differently",
                              "# parts placed differently",
                            ),
                          )}
                        </p>
                      )}
                    </td>
                  ))}
                </tr>
                {[...rows, ...extraRows].map((row) => (
                  <Row key={row.label} {...{ row, plans, rivals, inUse }} />
                ))}
              </tbody>
              <tfoot>
                <tr>
                  <td />
                  {plans.map((each, index) => (
                    <td key={index}>
                      {index === inUse ? <p className="compare-in-use">{t`In use`}</p> : takeButton(each, index)}
                    </td>
                  ))}
                </tr>
              </tfoot>
            </table>
          </div>
          {props.children}
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
