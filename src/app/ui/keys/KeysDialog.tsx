import type { ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { Dialog } from "../controls/Dialog.tsx";
import { keyList } from "./key-list.ts";
import "./KeysDialog.css";

export function KeysDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  return (
    <Dialog title={t`Keyboard shortcuts`} width={960} onClose={onClose}>
      <div className="key-list">
        {Object.entries(keyList()).map(([place, entries]) => (
          <section key={place}>
            <h3>{place}</h3>
            <dl>
              {entries.map(([action, ...keys]) => (
                <div key={action}>
                  <dt>{action}</dt>
                  <dd>
                    {keys.map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
