"""Times the cells from a cold kernel to the first chart, and then a million-state model: notebook_wait.py NOTEBOOK_FOLDER.

It needs the kernel that `markov start` registers, and Jupyter's client (python3-jupyter-client on Debian).
"""

import statistics
import subprocess
import sys
import time
from typing import Any

from jupyter_client.manager import KernelManager

PATIENCE = 600
ROUNDS = 7
START_UP_SETTINGS = ["DOTNET_STARTUP_HOOKS", "DOTNET_TieredPGO"]
FIRST_CELLS = {
    "`#!import setup.csx`": "#!import setup.csx",
    "Show the first chain": 'var weather = Chain.Discrete("[1/2 1/2; 1/4 3/4]"); weather',
    "Show the first chart": "weather.Evolve(from: 0, steps: 10).Chart()",
}
LARGE_CELLS = {
    "Explore a million states": """var queues = Chain.ExploreContinuous((a: 0, b: 0), s => [
        ((s.a + 1, s.b), s.a < 999 ? 1.0 : 0),
        ((s.a - 1, s.b + 1), s.a > 0 && s.b < 999 ? 1.25 : 0),
        ((s.a, s.b - 1), s.b > 0 ? 1.2 : 0)]);""",
    "Show that chain": "queues",
    "Solve and show its stationary vector": "queues.Stationary()",
}

Steps = dict[str, tuple[float, int]]


def run(cells: dict[str, str], left_out: list[str]) -> Steps:
    """The wait and the number of progress updates of each step, in a new kernel that lacks some of its variables."""
    manager = KernelManager(kernel_name=".net-markov")
    for name in left_out:
        del manager.kernel_spec.env[name]
    started = time.perf_counter()
    manager.start_kernel(cwd=sys.argv[1], stdout=subprocess.DEVNULL)
    client = manager.client()
    try:
        client.start_channels()
        client.wait_for_ready(PATIENCE)
        steps = {"Start the kernel": (time.perf_counter() - started, 0)}
        for step, code in cells.items():
            messages: list[dict[str, Any]] = []
            started = time.perf_counter()
            reply = client.execute_interactive(code, timeout=PATIENCE, output_hook=messages.append)
            steps[step] = (time.perf_counter() - started, sum(message["msg_type"] == "update_display_data" for message in messages))
            assert reply["content"]["status"] == "ok", reply["content"]
        return steps
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def print_row(step: str, plain: list[float], ours: list[float]) -> None:
    without, tuned = statistics.median(plain), statistics.median(ours)
    print(f"| {step} | {without:.2f} s | {tuned:.2f} s | {without / tuned:.2f} |")


def main() -> None:
    plain, ours = zip(*((run(FIRST_CELLS, START_UP_SETTINGS), run(FIRST_CELLS, [])) for _ in range(ROUNDS)))
    print("| Step | Without the start-up settings | As registered | Times faster |\n|---|--:|--:|--:|")
    for step in ours[0]:
        print_row(step, *([steps[step][0] for steps in side] for side in (plain, ours)))
    print_row("In all", *([sum(wait for wait, _ in steps.values()) for steps in side] for side in (plain, ours)))

    print("\n| Step | Wait | Progress updates |\n|---|--:|--:|")
    for step, (wait, updates) in run(FIRST_CELLS | LARGE_CELLS, []).items():
        if step in LARGE_CELLS:
            print(f"| {step} | {wait:.2f} s | {updates} |")


if __name__ == "__main__":
    main()
