import type { Project } from '../project';

export interface Template {
  /** The value of `init --template`. */
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** Shapes a blank project, which may already hold the author's files. */
  apply(project: Project): Project;
}
