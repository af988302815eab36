import { Plus } from "lucide-react";
import { lazy, useState, type ReactElement } from "react";
import { LIMITS } from "../../../../core/limits.ts";
import { t } from "../../../../core/message.ts";
import { usePlanner } from "../../store-context.ts";
import { IconButton } from "../../controls/Button.tsx";
import { Guard } from "../../controls/Guard.tsx";
import { Section } from "../../controls/Section.tsx";

const GroupList = lazy(async () => ({ default: (await import("./GroupList.tsx")).GroupList }));
const GroupDialog = lazy(async () => ({ default: (await import("./GroupDialog.tsx")).GroupDialog }));

export function GrainSection(): ReactElement {
  const count = usePlanner((state) => state.job.grainGroups?.length ?? 0);
  const canAdd = usePlanner((state) => state.job.parts.length > 0) && count < LIMITS.grainGroups;
  const [opened, setOpened] = useState<number | null>(null);
  return (
    <Section
      title={t`Matched grain`}
      count={count}
      className={count === 0 ? "section-brief" : undefined}
      actions={
        <IconButton icon={Plus} label={t`Add a grain group`} isDisabled={!canAdd} onPress={() => setOpened(count)} />
      }
    >
      <Guard>{count > 0 && <GroupList onOpen={setOpened} />}</Guard>
      <Guard>
        {opened !== null && <GroupDialog index={Math.min(opened, count)} onClose={() => setOpened(null)} />}
      </Guard>
    </Section>
  );
}
