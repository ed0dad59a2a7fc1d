import { provideHttpClient } from "@angular/common/http";
import { HttpTestingController, provideHttpClientTesting } from "@angular/common/http/testing";
import { TestBed, type ComponentFixture } from "@angular/core/testing";
import { afterEach, beforeEach, expect, test } from "vitest";
import { useVirtualTime } from "@tickwise/testing/vitest";
import { Search } from "./search";

const time = useVirtualTime();
const tick = (ms: number) => time.scheduler.advanceByAsync(ms);

let fixture: ComponentFixture<Search>;
let http: HttpTestingController;

beforeEach(async () => {
  TestBed.configureTestingModule({ providers: [provideHttpClient(), provideHttpClientTesting()] });
  http = TestBed.inject(HttpTestingController);
  fixture = TestBed.createComponent(Search);
  fixture.autoDetectChanges();
  await fixture.whenStable();
});

afterEach(() => http.verify());

function type(text: string) {
  const input: HTMLInputElement = fixture.nativeElement.querySelector("input");
  input.value = text;
  input.dispatchEvent(new Event("input"));
}

function failSearch(query: string) {
  http.expectOne(`/api/search?q=${query}`).flush("", { status: 503, statusText: "Unavailable" });
}

test("searches once, 300 ms after the last key", async () => {
  type("r");
  await tick(200);
  type("rx");
  await tick(299);
  http.expectNone(() => true);

  await tick(1);
  http.expectOne("/api/search?q=rx").flush(["RxJS"]);
  await fixture.whenStable();
  expect(fixture.nativeElement.textContent).toBe("RxJS");
});

test("tries again after 1 s and 2 s, and then gives up", async () => {
  type("rx");
  await tick(300);
  for (const pause of [1000, 2000]) {
    failSearch("rx");
    await tick(pause - 1);
    http.expectNone(() => true);
    await tick(1);
  }
  failSearch("rx");
  await fixture.whenStable();
  expect(fixture.nativeElement.textContent).toBe("Search is unavailable");
});

test("a new search cancels the retry of the one before", async () => {
  type("r");
  await tick(300);
  failSearch("r");
  type("rx");
  await tick(60_000);
  http.expectNone("/api/search?q=r");
  http.expectOne("/api/search?q=rx").flush([]);
});
