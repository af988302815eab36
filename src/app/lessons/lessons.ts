import { CUT_TREE } from "./cut-tree.ts";
import { DEFECTS } from "./defects.ts";
import { GUILLOTINE } from "./guillotine.ts";
import type { Lesson } from "./lesson.ts";
import { POSITIONS } from "./positions.ts";
import { STACKS } from "./stacks.ts";
import { STAGES } from "./stages.ts";

export const LESSONS: readonly Lesson[] = [GUILLOTINE, STAGES, CUT_TREE, POSITIONS, DEFECTS, STACKS];
