import { createHash } from "node:crypto";
import type { Plugin } from "vite";

/** React Aria adds these as style elements: the first always, the second on iOS while a dialog is open. */
const INLINE_STYLES = [
  "@layer {\n  [data-react-aria-pressable] {\n    touch-action: pan-x pan-y pinch-zoom;\n  }\n}",
  "@layer {\n  * {\n    overscroll-behavior: contain;\n  }\n}",
];

const hashOf = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  `style-src 'self' ${INLINE_STYLES.map(hashOf).join(" ")}`,
  // A PNG is drawn from an SVG that the page has made.
  "img-src 'self' blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** Puts the content security policy in the built page. The development server needs inline code, so it has none. */
export function securityPolicy(): Plugin {
  return {
    name: "security-policy",
    apply: "build",
    // The policy allows no data: address.
    config: () => ({ build: { assetsInlineLimit: 0 } }),
    transformIndexHtml: (html) =>
      html.replace(/<meta charset.*/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`),
  };
}
