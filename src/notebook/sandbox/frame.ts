import type { KernelProcess } from "./kernel-client.ts";

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";

// The frame's worker inherits its opaque origin and its policy: no network, storage or page.
const FRAME = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}">
<script>
  onmessage = ({ source, data, ports: [kernelPort, pulse] }) => {
    if (source !== parent) return;
    const worker = new Worker(URL.createObjectURL(new Blob([data], { type: "text/javascript" })));
    worker.onerror = () => pulse.postMessage("crashed");
    worker.postMessage(null, [kernelPort]);
    pulse.onmessage = ({ data }) => (data === "end" ? worker.terminate() : pulse.postMessage("alive"));
  };
</script>`;

const PULSE_INTERVAL_MS = 1000;
const MOST_MISSED_PULSES = 10;

/** Starts a script in a worker of its own, inside a sandboxed frame. */
export async function startInFrame(
  script: Promise<string>,
  onCrash: () => void,
): Promise<KernelProcess> {
  const frame = document.createElement("iframe");
  frame.sandbox.add("allow-scripts");
  frame.hidden = true;
  frame.title = "Code sandbox";
  frame.srcdoc = FRAME;
  const loaded = new Promise((resolve) => frame.addEventListener("load", resolve));
  // Making a frame is slow, and the press that asked for it should be painted first.
  const adding = setTimeout(() => document.body.append(frame));
  const [source] = await Promise.all([script, loaded]).catch((error: unknown) => {
    clearTimeout(adding);
    frame.remove();
    throw error;
  });

  const kernel = new MessageChannel();
  const pulse = new MessageChannel();
  frame.contentWindow!.postMessage(source, "*", [kernel.port2, pulse.port2]);

  // Running out of memory kills the frame's whole process, and only its silence tells us.
  let missed = 0;
  pulse.port1.onmessage = ({ data }) => (data === "alive" ? (missed = 0) : onCrash());
  const timer = setInterval(() => {
    if (missed++ >= MOST_MISSED_PULSES) onCrash();
    else pulse.port1.postMessage("alive?");
  }, PULSE_INTERVAL_MS);

  return {
    port: kernel.port1,
    end() {
      clearInterval(timer);
      pulse.port1.postMessage("end");
      pulse.port1.close();
      frame.remove();
    },
  };
}
