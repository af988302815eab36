import { Check, Copy } from "lucide-react";
import { useRef, useState, type ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { Button } from "../controls/Button.tsx";
import "./ShareDialog.css";

export function LinkBox({ link }: { readonly link: string }): ReactElement {
  const box = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string | null>(null);
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setCopied(link);
    } catch {
      // Plain HTTP hosts have no clipboard object. Where the old command fails too, the link is left selected.
      box.current?.select();
      if (document.execCommand("copy")) setCopied(link);
    }
  }
  return (
    <div className="share-row">
      <label className="box">
        <input ref={box} aria-label={t`Link`} readOnly value={link} onFocus={(event) => event.target.select()} />
      </label>
      <Button look="primary" onPress={() => void copy()}>
        {copied === link ? <Check /> : <Copy />} {copied === link ? t`Copied` : t`Copy link`}
      </Button>
    </div>
  );
}
