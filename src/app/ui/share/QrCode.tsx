import { useMemo, type ReactElement } from "react";
import { encode } from "uqr";
import { t } from "../../../core/message.ts";

/** The largest code holds 2,953 bytes. */
export const MOST_QR_CHARACTERS = 2_900;
const LEAST_PIXELS = 240;

/** Black on white in either theme, as cameras expect. */
export function QrCode({ text }: { readonly text: string }): ReactElement {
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
