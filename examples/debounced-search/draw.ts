// Prints the README's picture: npm run docs:timeline
import { timelineSvg } from "@tickwise/testing";
import { typeAndSearch } from "./scenario.js";

console.log(timelineSvg(typeAndSearch()).trimEnd());
