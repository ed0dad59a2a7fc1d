// Reads the texts of the kit's messages from its source, with `…` for whatever is only known at run time.
import { parseAst } from "rolldown/parseAst";
import { read } from "./samples.js";
import { filesIn } from "./support.js";

const ANY = "…";
/** What is given a message to throw or print, and `fail`, which is how a reader throws. */
const SENDERS =
  /^(\w*Error|\w*Exception|\w*Failure|Refusal|warn|warnOfSetUp|warnAtExit|fail|printProblem)$/;

const sources = [
  ...filesIn("packages/scheduler/src", ".ts"),
  ...filesIn("packages/testing/src", ".ts"),
  // It writes an error into the bundles.
  "scripts/build.mjs",
].map((file) => ({ file, nodes: nodesIn(parseAst(read(file), { lang: "ts" })) }));

/** For each name, the expressions that a constant of that name has, or that such a function returns. */
const definitions = new Map<string, { file: string; node; values: unknown[] }[]>();
for (const { file, nodes } of sources) {
  for (const node of nodes) {
    const values =
      node.type === "VariableDeclarator" && node.init
        ? [node.init]
        : node.type === "FunctionDeclaration"
          ? nodesIn(node).flatMap(
              (each) => (each.type === "ReturnStatement" && each.argument) || [],
            )
          : undefined;
    const name = node.id?.name;
    if (values && name)
      definitions.set(name, [...(definitions.get(name) ?? []), { file, node, values }]);
  }
}

/** Every string in the source, one to a line. Strings that `+` joins count as one. */
export function allText(): string {
  const isText = (node) => /^(Template)?Literal$/.test(node.type) || isSum(node);
  return sources
    .flatMap(({ nodes }) => nodes.filter(isText).flatMap((node) => textsOf(node)))
    .join("\n");
}

/** The texts that the source throws, warns of, or gives to a failure as its `message`. */
export function messages(): { file: string; text: string }[] {
  return sources.flatMap(({ file, nodes }) =>
    nodes.flatMap(messageIn).flatMap((node) => textsOf(node, file).map((text) => ({ file, text }))),
  );
}

function messageIn(node): unknown[] {
  if (node.type === "Property" && node.key.name === "message") return [node.value];
  const name = nameOf(node.callee);
  // Only the command's `refuse` takes a whole message.
  const isSender =
    SENDERS.test(name) ||
    (name === "refuse" && /^(tests|listener)$/.test(nameOf(node.callee.object)));
  return isSender ? node.arguments.slice(name === "StuckError" ? -1 : 0).slice(0, 1) : [];
}

/** The texts that an expression may give. With a `file`, it follows constants and functions too. */
function textsOf(node, file?: string, depth = 0): string[] {
  const of = (inner): string[] => textsOf(inner, file, depth);
  const joined = (parts: string[][]) =>
    parts.reduce((texts, part) =>
      texts.flatMap((text) => part.map((more) => text + more)).slice(0, 20),
    );
  if (typeof node.value === "string") return [node.value];
  if (isSum(node)) return joined([of(node.left), of(node.right)]);
  if (node.type === "ConditionalExpression") return [...of(node.consequent), ...of(node.alternate)];
  if (node.type === "TemplateLiteral") {
    const [first] = node.expressions;
    const text = node.quasis.map(({ value }) => value.cooked).join(ANY);
    // What fills a later gap is a detail, but what fills one at the start may be the message.
    return node.quasis[0].value.cooked === "" && first
      ? joined([of(first), [text.slice(1)]])
      : [text];
  }
  if (nameOf(node.callee) === "join" && node.callee.object.elements)
    return of(node.callee.object.elements[0]);
  if (/^format[A-Z]/.test(nameOf(node.callee))) return [ANY];
  const found = file && depth < 4 && definitionOf(node, file);
  return found ? found.values.flatMap((value) => textsOf(value, found.file, depth + 1)) : [ANY];
}

/** The nearest definition above it in the same file, or else the only one that there is. */
function definitionOf(node, file: string) {
  const isWords = node.object?.name === "words" || node.callee?.object?.name === "words";
  if (!isWords && (node.callee ?? node).type !== "Identifier") return undefined;
  const all = definitions.get(nameOf(node.callee ?? node)) ?? [];
  const own = all.filter((each) => each.file === file);
  if (node.callee || /^[A-Z_]+$/.test(nameOf(node)))
    return own[0] ?? (all.length === 1 ? all[0] : undefined);
  return own.findLast((each) => each.node.end <= node.start);
}

function isSum({ type, operator }): boolean {
  return type === "BinaryExpression" && operator === "+";
}

function nameOf(node): string {
  return node?.name ?? node?.property?.name ?? "";
}

function nodesIn(tree, found: Record<string, never>[] = []) {
  if (tree.type) found.push(tree);
  for (const child of Object.values(tree))
    if (child && typeof child === "object") nodesIn(child, found);
  return found;
}
