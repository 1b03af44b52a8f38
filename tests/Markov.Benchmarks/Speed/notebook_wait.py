"""Times the cells from a cold kernel to the first chart, and then a million-state model: notebook_wait.py NOTEBOOK_FOLDER.

It needs the kernel that `markov start` registers, and Jupyter's client (python3-jupyter-client and python3-psutil on Debian).
"""

import sys
import time
from typing import Any

import psutil
from jupyter_client.manager import start_new_kernel

PATIENCE = 600
TANDEM = """var queues = Chain.ExploreContinuous((a: 0, b: 0), s => [
    ((s.a + 1, s.b), s.a < 999 ? 1.0 : 0),
    ((s.a - 1, s.b + 1), s.a > 0 && s.b < 999 ? 1.25 : 0),
    ((s.a, s.b - 1), s.b > 0 ? 1.2 : 0)]);"""
CELLS = {
    "Compile `1 + 1`": "1 + 1",
    "`#!import setup.csx`": "#!import setup.csx",
    "Show the first chain": 'var weather = Chain.Discrete("[1/2 1/2; 1/4 3/4]"); weather',
    "Show the first chart": "weather.Evolve(from: 0, steps: 10).Chart()",
    "Explore a million states": TANDEM,
    "Show that chain": "queues",
    "Solve and show its stationary vector": "queues.Stationary()",
}


def main() -> None:
    started = time.perf_counter()
    manager, client = start_new_kernel(kernel_name=".net-markov", startup_timeout=PATIENCE, cwd=sys.argv[1])
    kernel, used = psutil.Process(manager.provisioner.pid), 0.0
    updates: list[dict[str, Any]] = []

    def report(step: str) -> None:
        nonlocal started, used
        now, total = time.perf_counter(), sum(kernel.cpu_times()[:2])
        print(f"| {step} | {now - started:.2f} s | {total - used:.2f} s | {len(updates)} |", flush=True)
        started, used = now, total
        updates.clear()

    def note(message: dict[str, Any]) -> None:
        if message["msg_type"] == "update_display_data":
            updates.append(message)

    try:
        print("| Step | Wait | Processor time | Progress updates |\n|---|--:|--:|--:|")
        report("Start the kernel")
        for step, code in CELLS.items():
            reply = client.execute_interactive(code, timeout=PATIENCE, output_hook=note)
            assert reply["content"]["status"] == "ok", reply["content"]
            assert not updates or not any(updates[-1]["content"]["data"].values()), "A line of progress was left behind."
            report(step)
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


if __name__ == "__main__":
    main()
