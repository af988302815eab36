import { ArchiveRestore, Download, GraduationCap, Ruler, SlidersHorizontal, Target, Trophy } from "lucide-react";
import { msg, verbatim, type Message } from "../../../../core/message.ts";
import { EXERCISES } from "../../../lessons/exercises.ts";
import { LESSONS } from "../../../lessons/lessons.ts";
import { practiceOf, startExercise, startLesson } from "../../../store/practice/practice.ts";
import { saveBackup } from "../../../store/saving/make-backup.ts";
import type { State } from "../../../store/state.ts";
import { keepChoices, type Choices } from "../../export/choices.ts";
import { refusal } from "../../export/readiness.ts";
import { showJobTab, type JobTab } from "../../job/job-tabs.ts";
import { applying, type Command, type Group } from "../command.ts";
import { TABLE } from "./table.ts";

const exporting = (name: Message, choices: Partial<Choices>, aliases?: Message): Command => ({
  name,
  icon: Download,
  aliases,
  obstacle: refusal,
  run(state) {
    keepChoices(choices);
    state.showDialog("export");
  },
});

const jobTab = (tab: JobTab, name: Message, aliases?: Message): Command => ({
  name,
  icon: SlidersHorizontal,
  aliases,
  run(state) {
    state.showPane("job");
    showJobTab(tab);
  },
});

const UNITS = [
  ["mm", msg`Measure in millimetres`],
  ["cm", msg`Measure in centimetres`],
  ["in", msg`Measure in inches`],
] as const;

const GOALS = [
  ["least-stock", msg`Aim for the least stock`],
  ["most-value", msg`Aim for the most value`],
] as const;

/** Too many for a menu: each is otherwise chosen in a dialog or a pane. */
const ONLY_BY_NAME: readonly Group[] = [
  {
    title: TABLE.job.title,
    isForOwnJob: true,
    commands: [
      jobTab("parts", msg`Edit the parts`, msg`edge banding quantity stacks`),
      jobTab("stock", msg`Edit the stock`, msg`sheets defects cost`),
      jobTab("rules", msg`Edit the rules`, msg`kerf blade trim stages preset matched grain`),
      ...UNITS.map(([unit, name]): Command => ({
        name,
        icon: Ruler,
        aliases: msg`units ${unit}`,
        applies: ({ job }) => job.unit !== unit,
        run: (state) => state.changeUnit(unit),
      })),
      ...GOALS.map(([goal, name]): Command => ({
        name,
        icon: Target,
        aliases: msg`goal`,
        applies: ({ job }) => job.goal !== goal,
        run: (state) => state.changeGoal(goal),
      })),
    ],
  },
  {
    title: TABLE.file.title,
    commands: [
      exporting(msg`Export the cutting plan as a PDF…`, { kind: "report" }, msg`report`),
      exporting(msg`Export labels…`, { kind: "labels" }, msg`PDF QR stickers`),
      exporting(msg`Export an SVG drawing…`, { kind: "drawing", drawing: "svg" }),
      exporting(msg`Export a DXF drawing…`, { kind: "drawing", drawing: "dxf" }, msg`CAD CNC`),
      exporting(msg`Export a picture of the pattern…`, { kind: "picture", picture: "pattern" }, msg`PNG image`),
      exporting(msg`Export a picture of the cut tree…`, { kind: "picture", picture: "tree" }, msg`PNG image`),
      exporting(msg`Export the lists as XLSX…`, { kind: "lists", table: "xlsx" }, msg`Excel spreadsheet`),
      exporting(msg`Export a list as CSV…`, { kind: "lists", table: "csv" }, msg`spreadsheet`),
      exporting(msg`Export PTX for a beam saw…`, { kind: "machine", machine: "ptx" }, msg`machine pattern exchange`),
      exporting(msg`Export OTD for a glass table…`, { kind: "machine", machine: "otd" }, msg`machine`),
      { name: msg`Back up all`, icon: ArchiveRestore, aliases: msg`backup`, run: (_, { own }) => saveBackup(own) },
    ],
  },
  {
    title: msg`Lessons`,
    commands: LESSONS.map((lesson) => ({
      name: lesson.title,
      icon: GraduationCap,
      description: lesson.summary,
      run: (_, store) => startLesson(practiceOf(store), lesson),
    })),
  },
  {
    title: msg`Exercises`,
    commands: EXERCISES.map(({ job, description }) => ({
      name: verbatim(job.name),
      icon: Trophy,
      description,
      run: (_, store) => startExercise(practiceOf(store), job),
    })),
  },
];

/** All that the palette offers just now, each command once. */
export function groupsFor(state: State): Group[] {
  const seen = new Set<Command>();
  return [...Object.values<Group>(TABLE), ...ONLY_BY_NAME]
    .filter(({ isForOwnJob }) => !(isForOwnJob && state.isPractice))
    .map(({ title, commands }) => ({
      title,
      commands: applying(commands, state).filter((command) => !seen.has(command) && seen.add(command)),
    }));
}
