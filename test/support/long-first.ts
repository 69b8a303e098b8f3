import { BaseSequencer, type TestSpecification } from 'vitest/node';

// Vitest goes by a file's size until it has timed it, and these are short to read but long to run.
const LONG =
  /\/(campaign|faults|commands|docs|console)\/|kills|replicas|repeats|generated|aberdeen/;

/** Starts the long files first, so that no worker is left to run one alone at the end. */
export class LongFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rankOf = ({ moduleId }: TestSpecification) => (LONG.test(moduleId) ? 0 : 1);
    // A worker is replaced when it changes projects, so each project's files stay together.
    return (await super.sort(files)).sort(
      (a, b) => a.project.name.localeCompare(b.project.name) || rankOf(a) - rankOf(b),
    );
  }
}
