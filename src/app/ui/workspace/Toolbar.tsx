import type { ReactElement } from "react";
import { ToggleButton, ToggleButtonGroup } from "react-aria-components";
import { say, t } from "../../../core/message.ts";
import { isPractice } from "../../store/selectors.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Hint } from "../controls/Button.tsx";
import { TOOLS } from "./tools.ts";

export function Toolbar(): ReactElement {
  const planner = usePlannerNow();
  const tool = usePlanner((state) => state.tool);
  const practises = usePlanner(isPractice);
  const tools = TOOLS.filter(({ name }) => !practises || (name !== "sheet" && name !== "defect"));
  return (
    <ToggleButtonGroup
      className="float tool-rail"
      orientation="vertical"
      aria-label={t`Tools`}
      selectedKeys={[tool]}
      disallowEmptySelection
    >
      {tools.map(({ name, label, shortcut, Icon }) => (
        <Hint key={name} label={say(label)} shortcut={shortcut}>
          <ToggleButton
            id={name}
            className="button button-icon"
            aria-label={say(label)}
            onPress={() => planner().setTool(name)}
          >
            <Icon />
          </ToggleButton>
        </Hint>
      ))}
    </ToggleButtonGroup>
  );
}
