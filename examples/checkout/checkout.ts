/** Charges once for each key, however often it is asked. */
export type Charge = (key: string, cents: number) => Promise<unknown>;

async function withRetries(attempt: () => Promise<unknown>): Promise<boolean> {
  for (let tries = 1; tries <= 3; tries++) {
    try {
      await attempt();
      return true;
    } catch {
      await new Promise((resolve) => setTimeout(resolve, 100 * tries));
    }
  }
  return false;
}

/** Wrong: a charge whose answer was lost is made again, under a new key. */
export function racyPay(charge: Charge, cents: number): Promise<boolean> {
  return withRetries(() => charge(crypto.randomUUID(), cents));
}

/** Says whether the payment is known to have gone through. */
export function pay(charge: Charge, cents: number): Promise<boolean> {
  const key = crypto.randomUUID();
  return withRetries(() => charge(key, cents));
}
