import { ChevronDown } from "lucide-react";
import type { ReactElement } from "react";
import { Header, MenuSection } from "react-aria-components";
import type { Job } from "../../../../core/job.ts";
import { say, t } from "../../../../core/message.ts";
import { presetOf, PRESETS } from "../../../../core/presets.ts";
import { Button } from "../../controls/Button.tsx";
import { Command, Menu } from "../../controls/Menu.tsx";
import { usePlannerNow } from "../../store-context.ts";

export function PresetMenu({ job }: { readonly job: Job }): ReactElement {
  const planner = usePlannerNow();
  const current = presetOf(job);
  const name = current ? say(current.title) : t`Custom`;
  const trigger = (
    <Button className="preset-button" aria-label={t`Preset: ${name}`}>
      {name} <ChevronDown />
    </Button>
  );
  return (
    <Menu trigger={trigger} placement="bottom end">
      <MenuSection selectionMode="single" selectedKeys={current ? [current.id] : []}>
        <Header>{t`Set the rules and the goal for`}</Header>
        {PRESETS.map((preset) => (
          <Command
            key={preset.id}
            id={preset.id}
            label={say(preset.title)}
            description={say(preset.description)}
            onAction={() => planner().applyPreset(preset)}
          />
        ))}
      </MenuSection>
    </Menu>
  );
}
