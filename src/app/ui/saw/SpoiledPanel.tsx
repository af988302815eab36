import { useState, type ReactElement } from "react";
import { ToggleButton } from "react-aria-components";
import { isSpoiled, withSpoiled, type SawProgress } from "../../../core/saw/progress.ts";
import { partsCut, type SawPlan } from "../../../core/saw/saw-plan.ts";
import { planTheRest } from "../../store/plan-the-rest.ts";
import { planner, store } from "../../store/store.ts";
import { Button } from "../controls/Button.tsx";
import { numberText } from "../text.ts";
import { Pager, Panel } from "./Panel.tsx";
import { boardNamer, longFirst } from "./words.ts";

const PER_PAGE = 60;

interface Props {
  readonly plan: SawPlan;
  readonly progress: SawProgress;
  readonly onClose: () => void;
}

export function spoiledCount(progress: SawProgress): number {
  return progress.reduce((sum, { spoiled }) => sum + spoiled.length, 0);
}

export function SpoiledPanel({ plan, progress, onClose }: Props): ReactElement {
  const [page, setPage] = useState(0);
  const nameOf = boardNamer(plan.job);
  const cut = progress.flatMap((copy) => partsCut(plan, copy).map((board) => ({ copy, board }))).toReversed();
  const planAgain = (): void => {
    onClose();
    void planTheRest(store);
  };
  const actions = (
    <>
      <Button look="outlined" onPress={onClose}>
        Keep cutting
      </Button>
      <Button look="primary" isDisabled={spoiledCount(progress) === 0} onPress={planAgain}>
        Plan the rest again
      </Button>
    </>
  );
  return (
    <Panel title="Which parts are spoiled?" onClose={onClose} actions={actions}>
      <p className="soft">
        {cut.length > 0
          ? "They are planned again with the uncut parts, on the loose pieces and the sheets that are left. This job is kept as it is."
          : "No part is cut yet. Tick off the cut that frees a part, and then mark it here."}
      </p>
      <div className="saw-parts">
        {cut.slice(page * PER_PAGE, (page + 1) * PER_PAGE).map(({ copy, board }) => {
          const place = plan.placeOf(copy);
          const { number } = plan.passesOf(copy.layout)[board.madeBy!];
          const spoiled = isSpoiled(copy, board.path);
          return (
            <ToggleButton
              key={`${place} ${board.path.join()}`}
              className="button button-outlined"
              isSelected={spoiled}
              onChange={(spoil) => planner().setSawProgress(withSpoiled(progress, copy, board.path, spoil))}
            >
              <span>
                <strong>{nameOf(board)}</strong>{" "}
                <span className="soft">
                  {longFirst(board, plan.job.unit)} · sheet {numberText(place + 1)}
                  {number !== null && `, cut ${number}`}
                </span>
              </span>
              {spoiled && <em>Spoiled</em>}
            </ToggleButton>
          );
        })}
      </div>
      <Pager page={page} pages={Math.ceil(cut.length / PER_PAGE)} labels={["Newer", "Older"]} onChange={setPage} />
    </Panel>
  );
}
