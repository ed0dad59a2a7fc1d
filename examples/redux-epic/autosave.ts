import { ofType, type Epic } from "redux-observable";
import { catchError, concatMap, debounceTime, from, map, of } from "rxjs";

export type Action = { type: "edit"; text: string } | { type: "saved" } | { type: "saveFailed" };

export interface State {
  text: string;
}

export function reducer(state: State = { text: "" }, action: Action): State {
  return action.type === "edit" ? { text: action.text } : state;
}

/** Saves the text two seconds after the last edit, one save at a time. */
export const autosave: Epic<Action, Action, State, { save(text: string): Promise<void> }> = (
  actions,
  states,
  api,
) =>
  actions.pipe(
    ofType("edit"),
    debounceTime(2000),
    concatMap(() =>
      from(api.save(states.value.text)).pipe(
        map((): Action => ({ type: "saved" })),
        catchError(() => of<Action>({ type: "saveFailed" })),
      ),
    ),
  );
