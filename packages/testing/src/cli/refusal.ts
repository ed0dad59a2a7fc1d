/** The command cannot do its job. It prints the message, and exits with 2. */
export class Refusal extends Error {}

/** The message of whatever was thrown. */
export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
