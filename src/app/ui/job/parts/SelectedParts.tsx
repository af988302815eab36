import { X } from "lucide-react";
import { lazy, useRef, useState, type ReactElement } from "react";
import { countValue, t } from "../../../../core/message.ts";
import { Button, IconButton } from "../../controls/Button.tsx";
import { Guard } from "../../controls/Guard.tsx";

const PartsEditor = lazy(async () => ({ default: (await import("./PartsEditor.tsx")).PartsEditor }));

interface Props {
  readonly ids: ReadonlySet<string>;
  readonly hasRoomBeside: boolean;
  readonly onDuplicate: () => void;
  readonly onRemove: () => void;
  readonly onClear: () => void;
}

export function SelectedParts({ ids, hasRoomBeside, onDuplicate, onRemove, onClear }: Props): ReactElement {
  const bar = useRef<HTMLDivElement>(null);
  const [isEditing, setIsEditing] = useState(false);
  return (
    <div ref={bar} className="parts-foot parts-selected" role="group" aria-label={t`Selected parts`}>
      <IconButton icon={X} label={t`Select none`} onPress={onClear} />
      <b role="status">{t`${countValue(ids.size)} selected`}</b>
      <Button look="primary" aria-haspopup="dialog" onPress={() => setIsEditing(true)}>{t`Edit`}</Button>
      <Button onPress={onDuplicate}>{t`Duplicate`}</Button>
      <Button onPress={onRemove}>{t`Delete`}</Button>
      <Guard>
        {isEditing && <PartsEditor {...{ ids, hasRoomBeside }} anchor={bar} onClose={() => setIsEditing(false)} />}
      </Guard>
    </div>
  );
}
