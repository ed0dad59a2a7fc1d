import { provideHttpClient } from "@angular/common/http";
import { bootstrapApplication } from "@angular/platform-browser";
import { Search } from "./search";

bootstrapApplication(Search, { providers: [provideHttpClient()] }).catch(console.error);
