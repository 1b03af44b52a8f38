"""Times the cells from a cold kernel to the first chart, and then a million-state model.

notebook_wait.py NOTEBOOK_FOLDER [KERNELS_FOLDER OTHER_NOTEBOOK_FOLDER]

It needs the kernel that `markov start` registers, and Jupyter's client (python3-jupyter-client on Debian). To compare with another
build in the same run, set that up with its own MARKOV_HOME and JUPYTER_DATA_DIR, and name the folder "kernels" in the latter.
"""

import statistics
import subprocess
import sys
import time
from typing import Any

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

PATIENCE = 600
ROUNDS = 7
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


def run(cells: dict[str, str], notebooks: str, kernels: str | None = None) -> Steps:
    """The wait and the number of progress updates of each step, in a new kernel."""
    specs = KernelSpecManager(kernel_dirs=[kernels]) if kernels else KernelSpecManager()
    manager = KernelManager(kernel_name=".net-markov", kernel_spec_manager=specs)
    started = time.perf_counter()
    manager.start_kernel(cwd=notebooks, stdout=subprocess.DEVNULL)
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


def print_first_cells(builds: dict[str, tuple[str, ...]]) -> None:
    # The builds take turns, so that a change in the machine's load falls on both.
    rounds = [[run(FIRST_CELLS, *build) for build in builds.values()] for _ in range(ROUNDS)]
    waits = [[{step: wait for step, (wait, _) in steps.items()} for steps in runs] for runs in zip(*rounds)]
    for runs in waits:
        for steps in runs:
            steps["In all"] = sum(steps.values())

    print(f"| Step | {' | '.join(builds)} |\n|---|{'--:|' * len(builds)}")
    for step in waits[0][0]:
        medians = [f"{statistics.median(steps[step] for steps in runs):.2f} s" for runs in waits]
        print(f"| {step} | {' | '.join(medians)} |")


def main(notebooks: str, other_kernels: str | None = None, other_notebooks: str = ".") -> None:
    other = {"The other build": (other_notebooks, other_kernels)} if other_kernels else {}
    print_first_cells({"As registered": (notebooks,)} | other)

    print("\n| Step | Wait | Progress updates |\n|---|--:|--:|")
    for step, (wait, updates) in run(FIRST_CELLS | LARGE_CELLS, notebooks).items():
        if step in LARGE_CELLS:
            print(f"| {step} | {wait:.2f} s | {updates} |")


if __name__ == "__main__":
    main(*sys.argv[1:])
