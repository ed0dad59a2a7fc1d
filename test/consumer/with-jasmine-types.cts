// Only compiled, beside @types/jasmine.
import { of } from "rxjs";
import { onNext, TestScheduler } from "@tickwise/testing";
import { useVirtualTime } from "@tickwise/testing/jasmine";

const scheduler: TestScheduler = useVirtualTime({ keep: ["pg-pool"] }).scheduler;
const result = scheduler.startScheduler(() => of({ id: 1 }));

expect(result).toHaveMessages([onNext(200, { id: 1 })]);
expect(result).toHaveMessages([onNext(200, { id: jasmine.any(Number) })]);
expect(result).not.toHaveValues([jasmine.objectContaining({ id: 2 })]);
expect([1, 2]).toHaveRate({ limit: 1, per: 1 });
// @ts-expect-error the id is a number
expect(result).toHaveMessages([onNext(200, { id: "1" })]);
