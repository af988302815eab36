import type { ReactElement } from "react";
import { DefectsSection } from "./sheets/DefectsSection.tsx";
import { SheetsSection } from "./sheets/SheetsSection.tsx";

export function StockTab(): ReactElement {
  return (
    <>
      <SheetsSection />
      <DefectsSection />
    </>
  );
}
