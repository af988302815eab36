import { Check, Copy } from "lucide-react";
import { useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import { encode } from "uqr";
import { t } from "../../../core/message.ts";
import { Button } from "../controls/Button.tsx";
import "./ShareDialog.css";

/** The page's address with the fragment that `write` makes. Undefined while it is first made, and null if too long. */
export function useLink(write: () => Promise<string | null>): string | null | undefined {
  const [link, setLink] = useState<string | null>();
  useEffect(() => {
    let isCurrent = true;
    void write().then((fragment) => isCurrent && setLink(fragment && location.origin + location.pathname + fragment));
    return () => void (isCurrent = false);
  }, [write]);
  return link;
}

/** The largest code holds 2,953 bytes. */
export const MOST_QR_CHARACTERS = 2_900;
const LEAST_PIXELS = 240;

/** Black on white in either theme, as cameras expect. */
function QrCode({ text }: { readonly text: string }): ReactElement {
  const [size, path] = useMemo(() => {
    const { size, data } = encode(text, { ecc: "L", border: 4 });
    return [size, data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ""))).join("")];
  }, [text]);
  const width = size * Math.max(3, Math.ceil(LEAST_PIXELS / size));
  return (
    <svg
      className="share-code"
      role="img"
      aria-label={t`The link as a QR code`}
      width={width}
      viewBox={`0 0 ${size} ${size}`}
    >
      <path d={path} shapeRendering="crispEdges" />
    </svg>
  );
}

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
    <>
      <div className="share-row">
        <label className="box">
          <input ref={box} aria-label={t`Link`} readOnly value={link} onFocus={(event) => event.target.select()} />
        </label>
        <Button look="primary" onPress={() => void copy()}>
          {copied === link ? <Check /> : <Copy />} {copied === link ? t`Copied` : t`Copy link`}
        </Button>
      </div>
      {link.length <= MOST_QR_CHARACTERS && <QrCode text={link} />}
    </>
  );
}
