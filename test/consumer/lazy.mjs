// Loaded by import(): one module that vitest transforms, and one that it leaves to Node.
import "rxjs/webSocket";

export const answer = 42;
