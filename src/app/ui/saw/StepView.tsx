import { ArrowLeftToLine, RefreshCw, RotateCcw, RotateCw, type LucideIcon } from "lucide-react";
import type { CSSProperties, ReactElement } from "react";
import { formatLength } from "../../../core/length-text.ts";
import type { Length, Unit } from "../../../core/length.ts";
import { say, t } from "../../../core/message.ts";
import type { Turn } from "../../../core/saw/passes.ts";
import { endOfStep, yieldOfStep } from "../../../core/saw/steps.ts";
import { partColour } from "../../../report/palette.ts";
import { usePlanner } from "../store-context.ts";
import { BoardDrawing, type StepProps } from "./BoardDrawing.tsx";
import { SheetMap } from "./SheetMap.tsx";
import { edgeText, fenceNote, longFirst, originText, outcomesOf, TURN_TEXTS, type Outcome } from "./words.ts";
import "./StepView.css";

const TURN_ICONS: Readonly<Record<Turn, LucideIcon>> = {
  none: ArrowLeftToLine,
  clockwise: RotateCw,
  anticlockwise: RotateCcw,
  half: RefreshCw,
};

const LONGEST_LARGE_SIZE = 14;

function Figure({ length, unit }: { readonly length: Length; readonly unit: Unit }): ReactElement {
  const text = formatLength(length, unit);
  const [whole, fraction] = text.split(" ");
  // The style sheet makes a long figure smaller, so that it stays on one line.
  const style = { "--figures": whole.length + (fraction?.length ?? 0) * 0.6 } as CSSProperties;
  return (
    <span className="saw-figure" style={style}>
      <strong>
        {whole}
        {fraction && <small> {fraction}</small>}
      </strong>{" "}
      <span className="soft">{unit}</span>
    </span>
  );
}

function PickUp({ plan, layout, step }: StepProps): ReactElement {
  const [pass] = step.passes;
  const size = longFirst(pass.board, plan.job.unit);
  const isSheet = pass.board.madeBy === null;
  const isInHand = !isSheet && pass.board === plan.passesOf(layout)[step.start - 1].rest;
  const Icon = TURN_ICONS[isSheet ? "none" : pass.turn];
  return (
    <section className="saw-pick">
      <h3>{isInHand ? t`Keep hold of` : t`Pick up`}</h3>
      <p className="saw-size" data-long={size.length > LONGEST_LARGE_SIZE || undefined}>
        {size}
      </p>
      <p className="soft">{originText(plan, layout, step.start)}</p>
      {pass.kind !== "whole" && (
        <p className="saw-turn" data-turns={(!isSheet && pass.turn !== "none") || undefined}>
          <Icon />
          <span>
            <strong>{isSheet ? t`Lay it on the saw` : say(TURN_TEXTS[pass.turn])}</strong> {edgeText(pass)}
          </span>
        </p>
      )}
    </section>
  );
}

function Fence({ plan, layout, step }: StepProps): ReactElement {
  const [pass] = step.passes;
  const { job } = plan;
  if (pass.kind === "whole") return <p className="saw-fence saw-size">{t`This sheet takes no cut.`}</p>;
  const isShaving = pass.fence <= 0;
  const stays = step.start > 0 && plan.passesOf(layout)[step.start - 1].fence === pass.fence;
  const times = step.passes.length;
  const notes = [fenceNote(pass, job), pass.kind === "trim" && times > 1 && t`Turn it clockwise after each cut.`];
  return (
    <section className="saw-fence">
      <h3>{isShaving ? t`Shave off` : stays ? t`Fence stays at` : t`Set the fence`}</h3>
      <p className="saw-setting">
        {times > 1 && <span className="saw-times">{isShaving ? t`${times} times` : t`${times} times at`} </span>}
        <Figure length={isShaving ? pass.fence + job.rules.kerf : pass.fence} unit={job.unit} />
      </p>
      {notes.some(Boolean) && <p className="soft">{notes.filter(Boolean).join(" ")}</p>}
    </section>
  );
}

function Outcomes({ plan, layout, step }: StepProps): ReactElement {
  const theme = usePlanner((state) => state.theme);
  const next = plan.passesOf(layout).at(endOfStep(step))?.board;
  const boards = yieldOfStep(step);
  const { rest } = step.passes.at(-1)!;
  const list = (title: string, lines: readonly Outcome[]): ReactElement | false =>
    lines.length > 0 && (
      <>
        <h3>{title}</h3>
        <ul aria-label={title}>
          {lines.map(({ board: { kind, node }, name, size, fate, count }, index) => (
            <li key={index} data-kind={kind}>
              <i style={{ background: node?.kind === "part" ? partColour(plan.job, node.part, theme) : undefined }} />
              <strong>{count > 1 ? `${count} × ${name}` : name}</strong> <span className="soft">{size}</span>{" "}
              {fate && <em>{fate}</em>}
            </li>
          ))}
        </ul>
      </>
    );
  return (
    <section className="saw-outcomes">
      {list(t`Comes off`, outcomesOf(plan.job, rest ? boards.slice(0, -1) : boards, next))}
      {list(t`Leaves`, outcomesOf(plan.job, rest ? [rest] : [], next))}
    </section>
  );
}

export function StepView(props: StepProps): ReactElement {
  const { plan, layout, step } = props;
  return (
    // It scrolls on a very small screen, and must then be in reach of the keyboard.
    <div className="saw-step" tabIndex={0}>
      <div className="saw-words" aria-live="polite">
        <PickUp {...props} />
        <Fence {...props} />
        <Outcomes {...props} />
      </div>
      <BoardDrawing {...props} />
      <div className="saw-place">
        <SheetMap plan={plan} layout={layout} marked={step.passes[0].board} />
      </div>
    </div>
  );
}
