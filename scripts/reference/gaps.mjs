// Finds what the reference cannot describe, because the TSDoc does not.
import { ReflectionKind } from "typedoc";
import { pages } from "./entries.mjs";
import { commentsOf, exportsOf, membersOf, placeOf, targetOf } from "./model.mjs";

/** Every exported declaration, and each member of one but its constructor. */
export function publicDeclarations(project) {
  const exported = new Set(pages.flatMap((page) => exportsOf(project, page)).map(targetOf));
  return [...exported]
    .flatMap((each) => [each, ...membersOf(each)])
    .filter((each) => !each.kindOf(ReflectionKind.Constructor));
}

/** A line for each export, member or option with no TSDoc, and each option with no default. */
export function findGaps(project, options) {
  const described = [...publicDeclarations(project), ...options.map(({ field }) => field)];
  const gaps = [
    ...described
      .filter((each) => commentsOf(each).length === 0)
      .map((each) => `${placeOf(each)}: ${each.name} has no TSDoc.`),
    ...options
      .filter(({ field, meaning, usual }) => field.flags.isOptional && meaning && !usual)
      .map(
        ({ field }) => `${placeOf(field)}: the TSDoc of ${field.name} must end with "Default: …".`,
      ),
    ...options
      .filter(({ meaning, usual }) => usual && !meaning)
      .map(({ field }) => `${placeOf(field)}: the TSDoc of ${field.name} must say what it means.`),
  ];
  return [...new Set(gaps)];
}
