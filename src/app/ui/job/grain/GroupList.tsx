import type { ReactElement } from "react";
import { frontsOf } from "../../../../core/grain.ts";
import { byId } from "../../../../core/job.ts";
import { listed, plural, say, t } from "../../../../core/message.ts";
import { groupTrouble } from "../../../store/editing/group-edits.ts";
import { usePlanner } from "../../store-context.ts";
import { Button } from "../../controls/Button.tsx";
import { GroupPicture } from "./GroupPicture.tsx";
import "./grain.css";

export function GroupList({ onOpen }: { readonly onOpen: (index: number) => void }): ReactElement {
  const job = usePlanner((state) => state.job);
  const parts = byId(job.parts);
  return (
    <ul className="group-list" aria-label={t`Grain groups`}>
      {job.grainGroups?.map((group, index) => {
        const trouble = groupTrouble(job, group, parts);
        const counts = [plural(group.parts.length, "# front", "# fronts"), plural(group.quantity, "# set", "# sets")];
        return (
          <li key={index}>
            <Button aria-haspopup="dialog" onPress={() => onOpen(index)}>
              <GroupPicture {...{ job, group }} fronts={frontsOf(group, parts)} width={32} height={22} />
              <span className="group-name">{group.id}</span>
              <span className="soft">{say(listed(counts))}</span>
            </Button>
            {trouble && <p className="field-error">{t`${trouble}.`}</p>}
          </li>
        );
      })}
    </ul>
  );
}
