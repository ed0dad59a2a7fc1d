// Finds every option of every public function, class and method, and writes them as one table.
import { ReflectionKind } from "typedoc";
import { entries } from "./entries.mjs";
import { code, GENERATED, paragraphs, table } from "./markdown.mjs";
import { commentsOf, exportsOf, membersOf, targetOf } from "./model.mjs";
import { typeText } from "./signatures.mjs";
import { addressOf } from "./theme.mjs";

/** The parameters whose fields are options. */
const PARAMETERS = /^(options|limits?|contract|schedule)$/;
/** The table begins with the options of these. The others follow by entry, and then by name. */
const FIRST = ["TestScheduler", "useVirtualTime", "assertValues", "assertRate", "verifyLimiter"];

const INTRODUCTION = `Every option of every function and class is in this table, and those of \`TestScheduler\` come first.
A name has several rows if it means different things to different functions. An unknown option is an error.

- Times are milliseconds on the virtual clock, except for \`ioTimeout\`, \`ioLinger\` and \`stallTimeout\`, which are real.
  [How time moves](../how-time-moves.md) explains those three.
- A function that takes a limit takes one kind of it: \`{ limit, per }\`, \`{ capacity, refill, per }\`, \`{ spacing }\` or
  \`{ concurrency }\`. Only the fields of that kind are required.
- A [matcher](api/matchers.md) takes the options of its assertion, and vitest's \`schedulerOptions\` fixture those of
  \`TestScheduler\`.`;

const ENVIRONMENT = `## Environment variables

\`TICKWISE\` takes a list of words that commas or spaces separate, as in \`TICKWISE=trace,strict\`. An unknown word is an error.

| Word | Effect |
| --- | --- |
| \`strict\` | Turns the kit's warnings into failures, so that a pass which may mean nothing fails. Set it in CI. |
| \`trace\` | Prints a note each time the clock goes on without something that could still answer. Use it under \`auto\`, where only the kit's own assertions end with these notes. |
| \`off\` | Makes the \`auto\` entry do nothing, so that a suite runs on real time with no change to its set-up. |

The \`tickwise\` command sets \`TICKWISE_RUN\` and \`TICKWISE_RUN_OWNER\` for the suite that it runs. Do not set them yourself.
The command's own flags are in [The command line](command-line.md).`;

/** Each option once, as `{ field, type, meaning, usual, takers }`. `usual` is its stated default. */
export function findOptions(project) {
  const options = new Map();
  for (const taker of takersIn(project)) {
    for (const field of fieldsTakenBy(taker)) {
      const text = (commentsOf(field)[0]?.summary ?? []).map((part) => part.text).join("");
      const [meaning, usual] = text.replace(/\s+/g, " ").split(/ ?\bDefault: /);
      const type = shortType(field.type);
      const key = [field.name, text, type].join("\n");
      if (!options.has(key)) options.set(key, { field, type, meaning, usual, takers: new Map() });
      const { takers } = options.get(key);
      if (!takers.has(labelOf(taker))) takers.set(labelOf(taker), taker);
    }
  }
  return [...options.values()];
}

export function optionsPage(options) {
  const link = ([label, taker]) => {
    const { page, anchor } = addressOf(taker);
    return `[${code(label)}](api/${page}${anchor})`;
  };
  const row = ({ field, type, meaning, usual = "required", takers }) => [
    code(field.name),
    [...takers].map(link).join(", "),
    code(type),
    usual.replace(/\.$/, "").replace(/^[a-z]/, (letter) => letter.toUpperCase()),
    meaning,
  ];
  const rows = table(["Option", "Taken by", "Type", "Default", "Meaning"], options.map(row));
  return `${paragraphs(GENERATED, "# Options", INTRODUCTION, rows, ENVIRONMENT)}\n`;
}

/** The functions, constructors and methods of all entries. */
function takersIn(project) {
  const rank = ({ name }) => (FIRST.includes(name) ? FIRST.indexOf(name) : FIRST.length);
  const inOrder = (a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name, "en");
  const all = entries.flatMap((entry) => exportsOf(project, entry).map(targetOf).sort(inOrder));
  const leading = FIRST.slice(0, 2).map((name) => all.find((each) => each.name === name));
  return [...new Set([...leading, ...all])]
    .flatMap((each) => [each, ...membersOf(each).filter(({ flags }) => !flags.isInherited)])
    .filter(({ signatures }) => signatures);
}

function labelOf(taker) {
  if (taker.kindOf(ReflectionKind.Constructor)) return taker.parent.name;
  return taker.kindOf(ReflectionKind.Method) ? `${taker.parent.name}.${taker.name}` : taker.name;
}

function fieldsTakenBy({ signatures }) {
  // The main overload is the last.
  const fields = signatures
    .toReversed()
    .flatMap(({ parameters = [] }) => parameters.filter(({ name }) => PARAMETERS.test(name)))
    .flatMap(({ type }) => fieldsOf(type));
  // An overload may narrow an option, as `{ inner: true }` does, which makes no new one.
  const isDescribed = (field) => commentsOf(field).length > 0;
  const described = new Set(fields.filter(isDescribed).map(({ name }) => name));
  return fields.filter((field) => isDescribed(field) || !described.has(field.name));
}

function fieldsOf(type) {
  // A `readonly` list of limits has the fields of the single limit, which is allowed beside it.
  if (type.name === "never" || type.type === "typeOperator") return [];
  if (type.types) return type.types.flatMap(fieldsOf);
  if (type.name === "Pick" || type.name === "Omit") {
    const [from, keys] = type.typeArguments;
    const names = (keys.types ?? [keys]).map(({ value }) => value);
    return fieldsOf(from).filter(({ name }) => names.includes(name) === (type.name === "Pick"));
  }
  const declaration = type.declaration ?? type.reflection;
  if (!declaration) throw new Error(`The options in ${type} cannot be listed.`);
  return declaration.children ?? fieldsOf(declaration.type);
}

/** A type that fits a cell and needs no look-up: parameters lose their types, and most names are spelt out. */
function shortType(type) {
  if (type.type === "union") {
    const members = type.types.filter(({ name }) => name !== "undefined").map(shortType);
    return members.map((text) => (text.includes("=>") ? `(${text})` : text)).join(" | ");
  }
  const [call] = type.declaration?.signatures ?? [];
  if (call) {
    const names = (call.parameters ?? []).map(({ name }) => name);
    return `(${names.join(", ")}) => ${shortType(call.type)}`;
  }
  if (type.type === "typeOperator" && type.operator === "readonly") return shortType(type.target);
  if (type.type === "array") return `${shortType(type.elementType).replace(/.* \| .*/, "($&)")}[]`;
  const named = type.type === "reference" ? type.reflection : undefined;
  if (named?.kindOf(ReflectionKind.TypeAlias) && named.type) return shortType(named.type);
  if (type.name === "Logs") return "SubscriptionLog[]";
  return typeText(type).replace(/\breadonly /g, "");
}
