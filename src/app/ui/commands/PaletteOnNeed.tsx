import { lazy, Suspense, useLayoutEffect, useState, type ReactElement } from "react";

const Palette = lazy(async () => ({ default: (await import("./Palette.tsx")).Palette }));

interface Props {
  readonly onClose: () => void;
}

/** People type on straight after Ctrl+K. Their keys belong to the query, and would else be taken as shortcuts. */
function TypeAhead({ onClose, onType }: Props & { readonly onType: (edit: (query: string) => string) => void }): null {
  useLayoutEffect(() => {
    function take(event: KeyboardEvent): void {
      const { key } = event;
      if (event.ctrlKey || event.metaKey) return;
      event.stopPropagation();
      if (key.length === 1 || key === "Enter") event.preventDefault();
      if (key.length === 1) onType((query) => query + key);
      else if (key === "Backspace") onType((query) => query.slice(0, -1));
      else if (key === "Escape") onClose();
    }
    addEventListener("keydown", take, { capture: true });
    return () => removeEventListener("keydown", take, { capture: true });
  }, [onClose, onType]);
  return null;
}

/** A failure to load is left to the `Guard` around it. */
export function PaletteOnNeed({ onClose }: Props): ReactElement {
  const [query, setQuery] = useState("");
  return (
    <Suspense fallback={<TypeAhead onClose={onClose} onType={setQuery} />}>
      <Palette query={query} setQuery={setQuery} onClose={onClose} />
    </Suspense>
  );
}
