/** Gets a text. Each attempt has `timeout` ms, and a failed one is repeated after 1 s, 2 s, 4 s… */
export async function getText(url: string, { attempts = 4, timeout = 5000 } = {}): Promise<string> {
  for (let failures = 0; ; failures++) {
    try {
      const response = await fetch(url, { signal: AbortSignal.timeout(timeout) });
      const text = await response.text();
      if (response.ok) return text;
      throw new Error(`The server answered ${response.status}.`);
    } catch (error) {
      if (failures + 1 >= attempts) throw error;
      await new Promise((resolve) => setTimeout(resolve, 1000 * 2 ** failures));
    }
  }
}
