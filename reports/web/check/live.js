// Check the draft after each change. Only the answer to the latest change is ever shown.
import { post } from "../common/server.js";
import { project } from "./project.js";

const PAUSE = 120;
const RETRY = 3_000;
const PATIENCE = 60_000;

/** Returns the function to call after each change. */
export function liveCheck({ pending, show, failed }, signal) {
  let version = 0;
  let busy = false;
  let timer;

  function schedule(delay) {
    clearTimeout(timer);
    timer = setTimeout(send, delay);
  }

  async function send() {
    if (busy || signal.aborted) return;
    busy = true;
    const sent = version;
    const asked = post("live", { subject: project.current }, project.draft, AbortSignal.timeout(PATIENCE));
    const [{ value, reason }] = await Promise.allSettled([asked]);
    busy = false;
    if (signal.aborted) return;
    if (sent !== version) schedule(0);
    else if (value) show(value);
    else {
      failed(reason);
      if (reason.gone) schedule(RETRY);
    }
  }

  return (typing = false) => {
    version += 1;
    pending();
    schedule(typing ? PAUSE : 0);
  };
}
