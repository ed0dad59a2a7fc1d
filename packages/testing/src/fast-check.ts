export { ExploreError } from "./explore/explore-error.js";
export { explore, type ExploreOptions } from "./explore/explore.js";
export { timelines, type TimelinesOptions } from "./explore/timelines.js";
