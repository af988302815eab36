import type { ReactElement } from "react";
import { ToggleButton } from "react-aria-components";
import { countValue, t } from "../../../core/message.ts";
import { isSpoiled, withSpoiled, type SawProgress } from "../../../core/saw/progress.ts";
import { isHit, partsCut } from "../../../core/saw/saw-plan.ts";
import { usePages } from "./Panel.tsx";
import type { Work } from "./use-cursor.ts";
import { boardNamer, longFirst } from "./words.ts";

const PER_PAGE = 60;

interface Props extends Work {
  readonly title?: string;
  readonly onChange: (progress: SawProgress) => void;
}

/** The parts that have come off, newest first, to be marked as spoiled. */
export function CutParts({ title, plan, progress, onChange }: Props): ReactElement | null {
  const nameOf = boardNamer(plan.job);
  const cut = progress.flatMap((copy) => partsCut(plan, copy).map((board) => ({ copy, board }))).toReversed();
  const [places, pager] = usePages(cut.length, PER_PAGE, [t`Newer`, t`Older`]);
  if (cut.length === 0) return null;
  return (
    <>
      {title && <h3>{title}</h3>}
      <div className="saw-parts">
        {places.map((index) => {
          const { copy, board } = cut[index];
          const place = plan.placeOf(copy);
          const { number } = plan.passesOf(copy.layout)[board.madeBy!];
          const [size, sheet] = [longFirst(board, plan.job.unit), countValue(place + 1)];
          const hit = isHit(plan, copy.layout, board);
          const spoiled = hit || isSpoiled(copy, board.path);
          return (
            <ToggleButton
              key={`${place} ${board.path.join()}`}
              className="button button-outlined"
              isSelected={spoiled}
              isDisabled={hit}
              onChange={(spoil) => onChange(withSpoiled(progress, copy, board.path, spoil))}
            >
              <span>
                <strong>{nameOf(board)}</strong>{" "}
                <span className="soft">
                  {number === null ? t`${size} · sheet ${sheet}` : t`${size} · sheet ${sheet}, cut ${number}`}
                </span>
              </span>
              {spoiled && <em>{hit ? t`Has a defect` : t`Spoiled`}</em>}
            </ToggleButton>
          );
        })}
      </div>
      {pager}
    </>
  );
}
