import type { Job } from "../../../core/job.ts";
import { msg } from "../../../core/message.ts";
import type { Side } from "../../../core/sides.ts";
import { withBandChanged } from "./banding.ts";
import { draftKey } from "./draft-keys.ts";
import { accept, mapEntry, readAllowance } from "./entry.ts";
import { lengthText, type Field } from "./fields.ts";

/** The name and the thickness of the band on one side of a part. */
export function bandFields(job: Job, index: number, side: Side): readonly [name: Field, thickness: Field] {
  const { id, edges } = job.parts[index];
  const edge = edges[side]!;
  return [
    {
      key: draftKey("part", id, "edges", side, "band"),
      label: edge.band ? msg`Name of ${edge.band}` : msg`Name of the band`,
      text: edge.band,
      read: (text) => accept(withBandChanged(job, edge, { band: text.trim() })),
    },
    {
      key: draftKey("part", id, "edges", side, "thickness"),
      label: edge.band ? msg`Thickness of ${edge.band}` : msg`Thickness of the band`,
      ...lengthText(edge.thickness, job.unit),
      read: (text) => mapEntry(readAllowance(text, job.unit), (thickness) => withBandChanged(job, edge, { thickness })),
    },
  ];
}
