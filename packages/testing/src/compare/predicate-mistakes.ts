// Truthy results that a predicate cannot have meant. The result alone does not tell: -1 may be a
// found item, [] a field that has to exist, and a function a callback. So the source has a say.
const SEARCH = /\.(indexOf|lastIndexOf|findIndex|findLastIndex|search)$/;
const QUESTION = /^((is|has|can)([A-Z]\w*)?|includes|some|every|startsWith|endsWith|equals)$/;

/** What to write instead, if `verdict` is truthy only through a mistake in `predicate`. */
export function mistakeIn(
  predicate: unknown,
  verdict: unknown,
  actual: unknown,
): string | undefined {
  if (verdict === actual) return undefined;
  if (verdict === -1) {
    const search = SEARCH.exec(lastCalled(predicate))?.[1];
    return search && `That is how ${search}() says no. Compare it: ${search}(…) >= 0.`;
  }
  if (Array.isArray(verdict) && verdict.length === 0) {
    if (!lastCalled(predicate).endsWith(".filter")) return undefined;
    return "An empty array is truthy. Use some() in place of filter().";
  }
  if (typeof verdict !== "function") return undefined;
  const path = /(\??\.[\w$]+)+$/.exec(bodyOf(predicate))?.[0].match(/[\w$]+/g) ?? [];
  const name = path.pop() ?? "";
  if (!QUESTION.test(name)) return undefined;
  const fieldsOf = (value: unknown) => Object(value) as Record<string, unknown>;
  const holder = fieldsOf(path.reduce((value, key) => fieldsOf(value)[key], actual));
  const isMethod = holder[name] === verdict && !Object.hasOwn(holder, name);
  return isMethod ? `The method was not called. Write ${name}(…).` : undefined;
}

/** The source, up to the end of its last expression. */
function bodyOf(predicate: unknown): string {
  return String(predicate).replace(/[\s;}]+$/, "");
}

/** The source up to the arguments of the call that it ends with, or else "". */
function lastCalled(predicate: unknown): string {
  const body = bodyOf(predicate);
  if (!body.endsWith(")")) return "";
  for (let index = body.length - 1, depth = 0; index >= 0; index--) {
    if (body[index] === ")") depth++;
    else if (body[index] === "(" && --depth === 0) return body.slice(0, index);
  }
  return "";
}
