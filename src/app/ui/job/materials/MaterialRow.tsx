import { Pencil } from "lucide-react";
import type { ReactElement } from "react";
import type { Job } from "../../../../core/job.ts";
import { say, t } from "../../../../core/message.ts";
import { listedMaterial } from "../../../../report/materials.ts";
import { draftKey } from "../../../store/editing/draft-keys.ts";
import { materialChoice, materialNames, withSheetIn } from "../../../store/editing/material-edits.ts";
import { Button } from "../../controls/Button.tsx";
import { Select } from "../../controls/Select.tsx";
import { usePlanner, usePlannerNow } from "../../store-context.ts";
import { DraftReasons } from "../DraftReasons.tsx";
import "./MaterialRow.css";

function inWords(job: Job, name: string): string {
  const title = materialChoice(job, name);
  const grain = listedMaterial(job, name)?.grain;
  return grain === undefined ? say(title) : grain ? t`${title}, with grain` : t`${title}, no grain`;
}

/** The active sheet's material. While the job has only one, there is nothing to choose. */
export function MaterialRow({ job, active }: { readonly job: Job; readonly active: number }): ReactElement {
  const planner = usePlannerNow();
  const isOpen = usePlanner(({ dialog }) => dialog === "materials");
  const names = materialNames(job);
  const sheet = job.sheets.at(active);
  const hasChoice = names.length > 1 && sheet?.stock === null;
  const words = inWords(job, sheet?.material ?? names[0]);

  return (
    <>
      <div className={hasChoice ? "material-row" : undefined}>
        {hasChoice && (
          <Select
            label={t`Sheet material`}
            options={names.map((name) => [name, say(materialChoice(job, name))])}
            value={sheet.material}
            onChange={(name) =>
              planner().tryEdit(withSheetIn(job, active, name), [draftKey("sheet", sheet.id, "cost")])
            }
          />
        )}
        <Button className="box material-button" onPress={() => planner().showDialog("materials")}>
          <span>{hasChoice ? t`Materials` : t`Material`}</span> <b>{hasChoice ? names.length : words}</b>
          <Pencil />
        </Button>
      </div>
      {!isOpen && <DraftReasons prefix={draftKey("material")} />}
    </>
  );
}
