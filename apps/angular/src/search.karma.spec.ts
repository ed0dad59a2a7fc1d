import {
  provideHttpClient,
  withInterceptors,
  withXhr,
  type HttpInterceptorFn,
} from "@angular/common/http";
import { provideZoneChangeDetection } from "@angular/core";
import { TestBed, type ComponentFixture } from "@angular/core/testing";
import { useVirtualTime } from "@tickwise/testing/jasmine";
import { Search } from "./search";

describe("Search", () => {
  const time = useVirtualTime();
  let fixture: ComponentFixture<Search>;
  let requests: string[];

  // Karma's server has no /api/search, so each request really goes out, and fails with 404.
  const log: HttpInterceptorFn = (request, next) => {
    requests.push(`${request.params.get("q")} at ${time.scheduler.clock}`);
    return next(request);
  };

  beforeEach(() => {
    requests = [];
    TestBed.configureTestingModule({
      providers: [
        provideZoneChangeDetection(),
        provideHttpClient(withXhr(), withInterceptors([log])),
      ],
    });
    fixture = TestBed.createComponent(Search);
    fixture.autoDetectChanges();
  });

  function type(text: string) {
    const input: HTMLInputElement = fixture.nativeElement.querySelector("input");
    input.value = text;
    input.dispatchEvent(new Event("input"));
  }

  it("searches once, 300 ms after the last key", async () => {
    type("r");
    await time.scheduler.advanceByAsync(200);
    type("rx");
    await time.scheduler.advanceByAsync(300);
    expect(requests).toEqual(["rx at 500"]);
  });

  it("gives up after three real requests", async () => {
    type("rx");
    await fixture.whenStable();
    expect(requests).toEqual(["rx at 300", "rx at 1300", "rx at 3300"]);
    expect(fixture.nativeElement.textContent).toBe("Search is unavailable");
  });
});
