import type { Bytes } from '../base/bytes';
import type { Tree } from '../base/entry';
import type { Info } from '../dsm/info/info';
import type { Target } from '../dsm/target';
import type { Project } from '../project/project';

/** The package's icon as a PNG of one of `ICON_SIZES`. */
export type IconSource = (size: number) => Bytes;

export interface PlanContext {
  readonly project: Project;
  readonly target: Target;
  /** The author's INFO values for this target. */
  readonly info: Info;
  /** The author's payload for this target. */
  readonly payload: Tree;
  readonly icon: IconSource;
}

/** What one feature generates. The author's own INFO values and files win over all of it. */
export interface Part {
  readonly info?: Readonly<Record<string, string>>;
  readonly members?: Tree;
  readonly payload?: Tree;
}

export type Planner = (context: PlanContext) => Part;
