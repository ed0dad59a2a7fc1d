/** What the kit knows of a test runner. */
export interface Runner {
  readonly name: string;
  /** The packages that set its timeouts and hold its command. */
  readonly packages: readonly string[];
  /** Whether it fails a test by how far `Date` has moved, and not only by a timer. */
  readonly judgesByDate?: boolean;
  /** Whether this script of its own runs no tests, and hands Node's flags on to those that do. */
  handsFlagsOn?(script: string): boolean;
  /** Asked when its process ends: whether the tests ran in other processes, which got no flags. */
  ranTestsElsewhere?(args: readonly string[]): boolean;
  /** Whether it gives tests a world of their own, which a flag of Node's comes too early for. */
  readonly hasSandbox?: boolean;
  /** How to load the `auto` entry under it. */
  readonly loadsAuto: string;
}
