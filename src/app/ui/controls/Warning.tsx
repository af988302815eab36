import { TriangleAlert } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import "./Warning.css";

export function Warning({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <p role="note" className="warning">
      <TriangleAlert />
      <span>{children}</span>
    </p>
  );
}
