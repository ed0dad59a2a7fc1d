// With globals, Testing Library sets up `act` and unmounts after each test.
export default { test: { environment: "jsdom", globals: true, include: ["src/note.test.jsx"] } };
