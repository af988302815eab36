import { Minus, Plus, Scan } from "lucide-react";
import type { ReactElement, RefObject } from "react";
import { t } from "../../../core/message.ts";
import type { ViewHandle } from "../../canvas/Surface.tsx";
import { IconButton } from "../controls/Button.tsx";

interface Props {
  readonly view: RefObject<ViewHandle | null>;
}

export function ZoomButtons({ view }: Props): ReactElement {
  return (
    <div className="float zoom-buttons" role="group" aria-label={t`Zoom the sheet`}>
      <IconButton icon={Minus} label={t`Zoom out`} shortcut="−" onPress={() => view.current?.zoomOut()} />
      <IconButton icon={Plus} label={t`Zoom in`} shortcut="+" onPress={() => view.current?.zoomIn()} />
      <IconButton icon={Scan} label={t`Fit the sheet`} shortcut="0" onPress={() => view.current?.fit()} />
    </div>
  );
}
