import { HttpResponse, provideHttpClient, withInterceptors } from "@angular/common/http";
import { NgZone } from "@angular/core";
import { TestBed } from "@angular/core/testing";
import { map, timer } from "rxjs";
import { expect, test } from "vitest";
import { useVirtualTime } from "@tickwise/testing/vitest";
import { Search } from "./search";

const time = useVirtualTime();

test("timers run in Angular's zone, so whenStable waits for them", async () => {
  const answer = () => new HttpResponse({ body: [`In the zone: ${NgZone.isInAngularZone()}`] });
  const slowServer = () => timer(5000).pipe(map(answer));
  TestBed.configureTestingModule({
    providers: [provideHttpClient(withInterceptors([slowServer]))],
  });
  const fixture = TestBed.createComponent(Search);
  fixture.autoDetectChanges();

  fixture.nativeElement.querySelector("input").dispatchEvent(new Event("input"));
  await fixture.whenStable();
  expect(fixture.nativeElement.textContent).toBe("In the zone: true");
  expect(time.scheduler.clock).toBe(5300);
});
