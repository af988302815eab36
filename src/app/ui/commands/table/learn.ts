import { BookOpen, ChartColumn, Footprints, GraduationCap, Presentation, Scale, Send, Trophy } from "lucide-react";
import { msg, verbatim } from "../../../../core/message.ts";
import { EXAMPLES } from "../../../examples/examples.ts";
import type { LearnView } from "../../../store/view/view-slice.ts";
import type { Command } from "../command.ts";
import { inPractice } from "./keyed.ts";

const showing =
  (view: LearnView): Command["run"] =>
  (state) =>
    state.showLearnView(view);

export const LEARN_COMMANDS: readonly Command[] = [
  {
    name: msg`Lessons…`,
    icon: GraduationCap,
    description: msg`Guillotine cutting, learned on the sheet`,
    run: showing("lessons"),
  },
  {
    name: msg`Beat the solver…`,
    icon: Trophy,
    description: msg`Lay out a sheet by hand, for a score`,
    run: showing("exercises"),
  },
  {
    name: msg`Hand out as an exercise…`,
    icon: Send,
    description: msg`The open job, as a link for students`,
    run: showing("hand-out"),
  },
  {
    name: msg`Watch a method`,
    icon: Footprints,
    description: msg`Step through a published method as it works`,
    run: showing("watch"),
  },
  {
    name: msg`Compare methods`,
    icon: Scale,
    description: msg`Run several on this job, side by side`,
    obstacle: inPractice,
    run: showing("compare"),
  },
  {
    name: msg`Analyse the job`,
    icon: ChartColumn,
    description: msg`Its sizes, stacks, defects and bounds`,
    run: showing("analysis"),
  },
  {
    name: ({ presenting }) => (presenting ? msg`Stop presenting` : msg`Present`),
    icon: Presentation,
    description: msg`A larger sheet and tree, and steps by the arrow keys`,
    run: ({ presenting, setPresenting }) => setPresenting(!presenting),
  },
];

export const EXAMPLE_COMMANDS = EXAMPLES.map(({ job, description }): Command => ({
  name: verbatim(job.name),
  icon: BookOpen,
  description,
  run({ openJob, solve }) {
    openJob(job);
    return solve();
  },
}));
