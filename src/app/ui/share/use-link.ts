import { useEffect, useState } from "react";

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
