// Prints declarations as the TypeScript that a user would read. Types come as they are written where
// possible, since TypeDoc's own text of a mapped type or of an object with methods loses detail.
import { ReflectionKind } from "typedoc";
import { examplesOf, isExported, isFunction, nodeOf } from "./model.mjs";

const WIDTH = 100;

/** A type, without the wrappers that only steer inference. */
export function typeText(type) {
  return String(type).replace(/NoInfer<Expected<(\w+)>>|NoInfer<(\w+)>/g, "$1$2");
}

/** A node's text, without its comments. */
function sourceOf(node) {
  return node.getText().replace(/^ *\/\*\*[^]*?\*\/\n/gm, "");
}

function writtenType(node, type) {
  return typeText(
    node?.type ? sourceOf(node.type).replace(/\s+/g, " ").replace(/; \}/g, " }") : type,
  );
}

function typeParametersText(reflection) {
  const each = nodeOf(reflection)?.typeParameters?.map(sourceOf) ?? [];
  return each.length > 0 ? `<${each.join(", ")}>` : "";
}

/** Each way to call something, on lines of its own. The main one, which has the example, is first. */
export function signaturesText(signatures, name) {
  const examples = ({ comment }) => (comment ? examplesOf(comment).length : 0);
  return signatures
    .toSorted((a, b) => examples(b) - examples(a))
    .map((signature) => signatureText(signature, name))
    .join("\n");
}

function signatureText(signature, name) {
  const node = nodeOf(signature);
  const isNew = signature.kindOf(ReflectionKind.ConstructorSignature);
  const start = isNew
    ? `new ${signature.parent.parent.name}`
    : name + typeParametersText(signature);
  const end = isNew ? "" : `: ${writtenType(node, signature.type)}`;
  const parameters = (signature.parameters ?? [])
    .filter((parameter) => parameter.name !== "this")
    .map(({ name, flags, defaultValue, type }) => {
      const written = node?.parameters.find((each) => each.name.text === name.replace("...", ""));
      const isOptional = flags.isOptional || defaultValue !== undefined;
      return `${name}${isOptional ? "?" : ""}: ${writtenType(written, type)}`;
    });
  const line = `${start}(${parameters.join(", ")})${end}`;
  if (line.length <= WIDTH) return line;
  return `${start}(\n${parameters.map((text) => `  ${text},\n`).join("")})${end}`;
}

/** The head of a class or an interface, or the whole of anything else. */
export function declarationText(declaration) {
  const { name, type, extendedTypes = [], implementedTypes = [] } = declaration;
  const { signatures } = type?.queryType?.reflection ?? declaration;
  if (isFunction(declaration)) return signaturesText(signatures, `function ${name}`);
  if (declaration.kindOf(ReflectionKind.Variable)) return `const ${name}: ${constantType(type)}`;
  if (declaration.kindOf(ReflectionKind.TypeAlias)) return aliasText(declaration);
  const clause = (word, types) =>
    types.length > 0 ? ` ${word} ${types.map(typeText).join(", ")}` : "";
  // The members of a base that cannot be imported are listed as the declaration's own.
  const bases = extendedTypes.filter((base) => !base.reflection || isExported(base.reflection));
  const head =
    `${declaration.kindOf(ReflectionKind.Class) ? "class" : "interface"} ${name}` +
    typeParametersText(declaration) +
    clause("extends", bases) +
    clause("implements", implementedTypes);
  return signatures ? `${head} ${braced([signaturesText(signatures, "")])}` : head;
}

/** A frozen object has a line for each field. */
function constantType(type) {
  const fields = type.name === "Readonly" && type.typeArguments[0].declaration?.children;
  if (!fields) return typeText(type);
  const lineOf = ({ name, type }) =>
    type.declaration?.signatures
      ? signaturesText(type.declaration.signatures, name)
      : `${name}: ${typeText(type)}`;
  return braced(fields.map(lineOf));
}

function aliasText(alias) {
  const node = nodeOf(alias);
  if (!node)
    return `type ${alias.name} =${alias.type.types.map((each) => `\n  | ${each}`).join("")}`;
  // An object may have been spread over lines only for the comment of its one field.
  return sourceOf(node)
    .replace(/^export |;$/g, "")
    .replace(/\{\n *(.*);\n *\}/g, "{ $1 }");
}

function braced(lines) {
  return `{\n${lines.join("\n").replace(/^/gm, "  ")}\n}`;
}
