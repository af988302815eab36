import { Download } from "lucide-react";
import { useCallback, useState, type ReactElement } from "react";
import { t } from "../../../core/message.ts";
import { hasPartValues, hasSheetPrices } from "../../../core/prices.ts";
import { numberText } from "../../../report/amounts.ts";
import { draftText } from "../../storage/document.ts";
import { isLoopback, linkTo, saveBundle } from "../../store/saving/sharing.ts";
import { Switch } from "../controls/Switch.tsx";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import { Dialog } from "../controls/Dialog.tsx";
import { Warning } from "../controls/Warning.tsx";
import { LinkBox, MOST_QR_CHARACTERS, useLink } from "./LinkBox.tsx";
import "./ShareDialog.css";

/** Past this, mail and chat programs may cut a link off. */
const SAFE_CHARACTERS = 8_000;

function useCaveat(): string | null {
  return usePlanner(({ job, solved, run, drafts }) => {
    const [draft] = Object.values(drafts);
    if (draft) return t`${draftText(draft)}. What is shared has the value from before.`;
    if (run) return t`The solve is still running, so the plan may change. Stop it to share the plan that you print.`;
    if (!solved) return t`This job has no plan yet, so only the job is shared.`;
    if (solved.job !== job) return t`The plan is out of date, so only the job is shared. Solve again to share a plan.`;
    return solved.faults.length > 0 ? t`The plan breaks rules, and will open with its faults.` : null;
  });
}

export function ShareDialog({ onClose }: { readonly onClose: () => void }): ReactElement | null {
  const planner = usePlannerNow();
  const jobId = usePlanner((state) => state.jobId);
  const job = usePlanner((state) => state.job);
  const solved = usePlanner((state) => state.solved);
  const [includesPrices, setIncludesPrices] = useState(false);
  const link = useLink(
    useCallback(() => linkTo({ jobId, job, solved }, includesPrices), [jobId, job, solved, includesPrices]),
  );
  const isPriced = hasSheetPrices(job) || hasPartValues(job);
  const caveat = useCaveat();
  if (link === undefined) return null;

  return (
    <Dialog title={t`Share this job`} width={590} onClose={onClose}>
      <p className="soft">{t`The link itself holds the job and its plan, as they are now. Nothing is uploaded.`}</p>
      {caveat && <Warning>{caveat}</Warning>}
      {link !== null && isLoopback(location.hostname) && (
        <Warning>{t`This link opens only on this computer, because its address is ${location.hostname}. To reach a tablet, put Sheetwise on a static host, as its README describes.`}</Warning>
      )}
      {isPriced && (
        <Switch
          label={hasPartValues(job) ? t`Include prices and the parts’ values` : t`Include prices`}
          isOn={includesPrices}
          onChange={setIncludesPrices}
        />
      )}
      {link === null ? (
        <Warning>{t`This job is too large for a link. Send it as a file.`}</Warning>
      ) : (
        <LinkBox link={link} />
      )}
      {link !== null && link.length > MOST_QR_CHARACTERS && (
        <p className="hint">
          {t`At ${numberText(link.length)} characters, the link is too long for a QR code.`}
          {link.length > SAFE_CHARACTERS && ` ${t`Mail and chat programs may cut it off, so the file is safer.`}`}
        </p>
      )}
      <div className="share-row share-file">
        <p className="hint">
          {isPriced
            ? t`One file holds the same, the prices, the kept plans and the progress at the saw.`
            : t`One file holds the same, the kept plans and the progress at the saw.`}
        </p>
        <Button look="outlined" onPress={() => saveBundle(planner())}>
          <Download /> {t`Save as one file`}
        </Button>
      </div>
    </Dialog>
  );
}
