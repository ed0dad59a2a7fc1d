import { useEffect, useState } from "react";

/** A note that saves itself 2 s after the last key, and says "Saved" for 5 s. */
export function Note({ save }) {
  const [text, setText] = useState("");
  const [status, setStatus] = useState("");

  useEffect(() => {
    if (text === "") return;
    const timer = setTimeout(() => {
      setStatus("Saving");
      save(text).then(
        () => setStatus("Saved"),
        () => setStatus("Not saved"),
      );
    }, 2000);
    return () => clearTimeout(timer);
  }, [text, save]);

  useEffect(() => {
    if (status !== "Saved") return;
    const timer = setTimeout(() => setStatus(""), 5000);
    return () => clearTimeout(timer);
  }, [status]);

  return (
    <>
      <textarea aria-label="Note" value={text} onChange={(event) => setText(event.target.value)} />
      <p role="status">{status}</p>
    </>
  );
}
