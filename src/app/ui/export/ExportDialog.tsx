import { DraftingCompass, Factory, FileText, Presentation, Table2, Tags, type LucideIcon } from "lucide-react";
import { useEffect, useMemo, useRef, useState, type ReactElement } from "react";
import { Radio, RadioGroup } from "react-aria-components";
import { textOf } from "../../../core/input-error.ts";
import { english, listed, msg, say, t, type Message } from "../../../core/message.ts";
import { shortfallOf } from "../../../report/shortfall.ts";
import { labelVolumes, planVolumes, type Volume } from "../../../report/volumes.ts";
import type { Solved } from "../../storage/document.ts";
import { download } from "../../storage/download.ts";
import { baseName } from "../../store/files/files.ts";
import { usePlanner, usePlannerNow } from "../store-context.ts";
import { Button } from "../controls/Button.tsx";
import { Dialog } from "../controls/Dialog.tsx";
import { keepChoices, labelsToSkip, OPTIONS, readChoices, type Choices, type Extent } from "./choices.ts";
import { ExportSettings } from "./ExportSettings.tsx";
import { printPlan } from "./print-pages.ts";
import { readyPlan, refusalText } from "./readiness.ts";
import type { Made } from "../../../report/pdf/documents.ts";
import type { FileRequest } from "../../../report/plan-files.ts";
import { inWorker } from "../../../workers/browser/bridge.ts";
import { pngOf } from "./png.ts";
import "../controls/Warning.css";
import "./ExportDialog.css";

const MEDIA_TYPES = {
  pdf: "application/pdf",
  svg: "image/svg+xml",
  dxf: "image/vnd.dxf",
  png: "image/png",
  csv: "text/csv",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  ptx: "application/octet-stream",
  otd: "application/octet-stream",
} as const;

interface ExportFile {
  /** What follows the job's name in the file's name. */
  readonly suffix: string;
  readonly extension: keyof typeof MEDIA_TYPES;
  readonly make: (solved: Solved, signal: AbortSignal) => Promise<Made<BlobPart>>;
}

function writing(request: FileRequest, convert = async (file: Blob) => file): ExportFile["make"] {
  return async ({ job, plan }, signal) => ({
    content: await convert(new Blob(await inWorker("planFile", [job, plan, request], signal))),
    warnings: [],
  });
}

function forMachine(format: Choices["machine"]): ExportFile["make"] {
  return async ({ job, plan }) => {
    const write =
      format === "ptx"
        ? (await import("../../../formats/ptx/write-ptx.ts")).writePtx
        : (await import("../../../formats/otd/write-otd.ts")).writeOtd;
    const shortfall = shortfallOf(job, plan);
    return { content: write(job, plan, shortfall ? english(shortfall) : ""), warnings: [] };
  };
}

/** The file that the dialog's settings stand for. */
function exportFile(choices: Choices, { drawn, pictured, volume, skip }: Extent, volumes: number): ExportFile {
  const { paper, labels, drawing, picture, image, table, list } = choices;
  // Not translated: the names of files.
  const ofSeveral = volumes > 1 ? ` ${volume + 1} of ${volumes}` : "";
  // Not translated: the names of files.
  switch (choices.kind) {
    case "report":
      return {
        suffix: ofSeveral,
        extension: "pdf",
        make: ({ job, plan }, signal) => inWorker("planPdf", [job, plan, paper, volume], signal),
      };
    case "labels":
      return {
        suffix: ` labels${ofSeveral}`,
        extension: "pdf",
        make: ({ job, plan }, signal) =>
          inWorker(
            "labelsPdf",
            [job, plan, { sheet: labels, volume, sort: choices.sort, skip: labelsToSkip(choices, skip) ?? 0 }],
            signal,
          ),
      };
    case "drawing":
      return {
        suffix: drawn === null ? "" : ` layout ${drawn + 1}`,
        extension: drawing,
        make: writing({ format: drawing, layout: drawn ?? undefined }),
      };
    case "picture":
      return {
        suffix: ` ${picture === "tree" ? "cut tree" : "pattern"} ${pictured + 1}`,
        extension: image,
        make: writing({ format: "picture", picture, layout: pictured }, image === "png" ? pngOf : undefined),
      };
    case "lists":
      return table === "csv"
        ? { suffix: ` ${list}`, extension: "csv", make: writing({ format: "csv", list }) }
        : { suffix: "", extension: "xlsx", make: writing({ format: "xlsx" }) };
    case "machine":
      return { suffix: "", extension: choices.machine, make: forMachine(choices.machine) };
  }
}

function volumesOf(kind: Choices["kind"], solved: Solved | null): Volume[] {
  if (!solved || (kind !== "report" && kind !== "labels")) return [];
  return (kind === "report" ? planVolumes : labelVolumes)(solved.job, solved.plan.layouts);
}

const KINDS: Readonly<Record<Choices["kind"], readonly [icon: LucideIcon, name: Message, detail: Message]>> = {
  report: [FileText, msg`Cutting plan`, msg`A PDF: what to buy, then each layout with its cuts`],
  labels: [Tags, msg`Labels`, msg`One for each part, with a QR code`],
  drawing: [DraftingCompass, msg`Drawing`, msg`SVG or DXF at true scale, in layers`],
  picture: [Presentation, msg`Picture`, msg`The pattern or the cut tree, for slides`],
  lists: [Table2, msg`Lists`, msg`Parts, cuts and offcuts, for a spreadsheet`],
  machine: [Factory, msg`Machine file`, msg`PTX for a beam saw, or OTD for a glass table`],
};

interface Status {
  readonly phase: "working" | "done" | "failed";
  readonly text: Message;
  readonly warnings?: readonly Message[];
}

type Task = (signal: AbortSignal) => Promise<Status | void>;

export function ExportDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const planner = usePlannerNow();
  const solved = usePlanner(readyPlan);
  const reason = usePlanner(refusalText);
  const [choices, setChoices] = useState(() => readChoices(planner().job.unit));
  const [wanted, setWanted] = useState<Extent>({
    drawn: null,
    pictured: planner().activeLayout ?? 0,
    volume: 0,
    skip: "",
  });
  const [status, setStatus] = useState<Status | null>(null);
  const work = useRef<AbortController | null>(null);
  useEffect(() => () => work.current?.abort(), []);

  // Undo can bring a plan with fewer layouts while the dialog is open.
  const within = (index: number): number => Math.min(index, (solved?.plan.layouts.length ?? 1) - 1);
  const volumes = useMemo(() => volumesOf(choices.kind, solved), [choices.kind, solved]);
  const volume = wanted.volume < volumes.length ? wanted.volume : 0;
  const extent = { ...wanted, drawn: wanted.drawn && within(wanted.drawn), pictured: within(wanted.pictured), volume };
  const file = exportFile(choices, extent, volumes.length);
  const format = file.extension.toUpperCase();
  const isWorking = status?.phase === "working";
  const isMistyped = choices.kind === "labels" && labelsToSkip(choices, extent.skip) === null;
  const shortfall = solved && shortfallOf(solved.job, solved.plan);

  function drop(): void {
    work.current?.abort();
    setStatus(null);
  }

  function choose(changes: Partial<Choices>): void {
    drop();
    keepChoices(changes);
    setChoices({ ...choices, ...changes });
  }

  async function attempt(doing: Message, failure: Message, task: Task): Promise<void> {
    const { signal } = (work.current = new AbortController());
    setStatus({ phase: "working", text: doing });
    const failed = (error: unknown): Status => ({ phase: "failed", text: listed([failure, textOf(error)], " ") });
    const outcome = await task(signal).catch(failed);
    if (!signal.aborted) setStatus(outcome ?? null);
  }

  const save = (plan: Solved): Promise<void> =>
    attempt(msg`Making the ${format}…`, msg`Nothing was saved.`, async (signal) => {
      const { content, warnings } = await file.make(plan, signal);
      signal.throwIfAborted();
      const name = `${baseName(plan.job)}${file.suffix}${shortfall ? ` (${t`incomplete`})` : ""}.${file.extension}`;
      download(name, content, MEDIA_TYPES[file.extension]);
      return { phase: "done", text: msg`Saved ${name}`, warnings };
    });
  const print = (): Promise<void> =>
    attempt(msg`Making the pages…`, msg`Nothing was printed.`, (signal) => printPlan(planner, choices.paper, signal));

  return (
    <Dialog title={t`Export`} width={480} onClose={onClose}>
      {reason && (
        <p role="alert" className="warning export-note">
          {reason}
        </p>
      )}
      {shortfall && <p className="warning export-note">{t`${shortfall}. Each export says so.`}</p>}
      <RadioGroup
        className="export-kinds"
        aria-label={t`What to export`}
        value={choices.kind}
        onChange={(kind) => choose({ kind: kind as Choices["kind"] })}
      >
        {OPTIONS.kind.map((kind) => {
          const [Icon, name, detail] = KINDS[kind];
          return (
            <Radio key={kind} value={kind} className="export-kind">
              <Icon />
              <b>{say(name)}</b>
              <span>{say(detail)}</span>
            </Radio>
          );
        })}
      </RadioGroup>
      <div className="export-settings">
        <ExportSettings
          {...{ solved, choices, extent, volumes }}
          onChoose={choose}
          onExtent={(changes) => {
            drop();
            setWanted({ ...wanted, ...changes });
          }}
        />
      </div>
      <div className="export-actions">
        <p role="status" className="soft" data-working={isWorking || undefined}>
          {status && status.phase !== "failed" && say(status.text)}
        </p>
        {choices.kind === "report" && (
          <Button
            look="outlined"
            isDisabled={!solved}
            isPending={isWorking}
            onPress={() => void print()}
          >{t`Print…`}</Button>
        )}
        <Button
          look="primary"
          isDisabled={!solved || isMistyped}
          isPending={isWorking}
          onPress={() => solved && void save(solved)}
        >{t`Save ${format}`}</Button>
      </div>
      {(status?.phase === "failed" ? [status.text] : (status?.warnings ?? [])).map(say).map((text) => (
        <p key={text} role="alert" className="warning export-note" data-phase={status?.phase}>
          {text}
        </p>
      ))}
    </Dialog>
  );
}
