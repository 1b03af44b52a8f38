"""Drives the registered kernel as a Jupyter client does, for Nbclient.cs.

validate NOTEBOOK... checks each notebook against the format's schema
run IN OUT           validates the notebook IN, runs it in the working folder, and writes it to OUT
interrupt LONG NEXT  runs the cell LONG and stops it once it prints, then the cell NEXT: by the stop button, then by a signal
watch CELL           runs the cell, and prints what an editor would show below it after each change
crowd COUNT          starts that many kernels at once, and prints what each makes of a cell
abandon CELL         starts the cell, prints what it prints first, and ends without shutting the kernel down
"""

import os
import signal
import sys
from pathlib import Path
from typing import Any

import nbformat
from jupyter_client.manager import KernelManager, start_new_kernel
from nbclient import NotebookClient

PATIENCE = 120


def read_valid(source: str) -> nbformat.NotebookNode:
    notebook = nbformat.reads(Path(source).read_text(encoding="utf-8"), as_version=nbformat.NO_CONVERT)
    nbformat.validate(notebook)
    return notebook


def validate(*sources: str) -> None:
    for source in sources:
        print(source, file=sys.stderr)
        read_valid(source)


def run(source: str, target: str) -> None:
    notebook = read_valid(source)
    folder = {"metadata": {"path": str(Path.cwd())}}
    NotebookClient(notebook, timeout=PATIENCE, startup_timeout=PATIENCE, resources=folder).execute()
    for cell in notebook.cells:
        if cell.cell_type == "code":
            cell.outputs = tidy(cell.outputs)
    nbformat.write(notebook, target)


def tidy(outputs: list[nbformat.NotebookNode]) -> list[nbformat.NotebookNode]:
    """Drops blanked lines of progress, and joins consecutive prints as an editor shows them."""
    kept: list[nbformat.NotebookNode] = []
    for output in outputs:
        if output.get("data") == {"text/plain": ""}:
            continue
        if output.output_type == "stream" and kept and kept[-1].get("name") == output.name:
            kept[-1].text += output.text
        else:
            kept.append(output)
    return kept


def interrupt(long_cell: str, next_cell: str) -> None:
    # The hardest case: the kernel inherits this from a server that a script started in the background.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    manager, client = start_new_kernel(kernel_name=".net-markov", startup_timeout=PATIENCE)

    def press_stop(message: dict[str, Any]) -> None:
        if message["msg_type"] == "stream":
            manager.interrupt_kernel()

    def signal_every_process(message: dict[str, Any]) -> None:
        if message["msg_type"] == "stream":
            manager.signal_kernel(signal.SIGINT)

    def show(message: dict[str, Any]) -> None:
        if message["msg_type"] == "execute_result":
            print("result:", message["content"]["data"]["text/plain"])

    try:
        for cell in ["#!import setup.csx", 'var kept = "still here";']:
            reply = client.execute_interactive(cell, timeout=PATIENCE, output_hook=show)
            assert reply["content"]["status"] == "ok", reply["content"]
        for stop in [press_stop, signal_every_process]:
            reply = client.execute_interactive(long_cell, timeout=PATIENCE, output_hook=stop)
            print("interrupted:", reply["content"].get("evalue"))
            client.execute_interactive(next_cell, timeout=PATIENCE, output_hook=show)
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def watch(cell: str) -> None:
    manager, client = start_new_kernel(kernel_name=".net-markov", startup_timeout=PATIENCE)
    shown: dict[str, str] = {}

    def show(message: dict[str, Any]) -> None:
        kind, output = message["msg_type"], message["content"].get("transient", {}).get("display_id")
        if kind == "display_data" or (kind == "update_display_data" and output in shown):
            shown[output] = message["content"]["data"]["text/plain"]
            print(f"[{'|'.join(shown.values())}]")

    try:
        client.execute_interactive("#!import setup.csx", timeout=PATIENCE, output_hook=lambda _: None)
        reply = client.execute_interactive(cell, timeout=PATIENCE, output_hook=show)
        assert reply["content"]["status"] == "ok", reply["content"]
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def crowd(count: str) -> None:
    managers = [KernelManager(kernel_name=".net-markov") for _ in range(int(count))]

    def show(message: dict[str, Any]) -> None:
        if message["msg_type"] == "execute_result":
            print(message["content"]["data"]["text/plain"])

    try:
        for manager in managers:
            manager.start_kernel()
        for number, manager in enumerate(managers):
            client = manager.client()
            client.start_channels()
            client.wait_for_ready(PATIENCE)
            client.execute_interactive(f'$"{{{number} * 2}}"', timeout=3 * PATIENCE, output_hook=show)
            client.stop_channels()
    finally:
        for manager in managers:
            if manager.has_kernel:
                manager.shutdown_kernel(now=True)


def abandon(cell: str) -> None:
    _, client = start_new_kernel(kernel_name=".net-markov", startup_timeout=PATIENCE)

    def die_on_print(message: dict[str, Any]) -> None:
        if message["msg_type"] == "stream":
            print(message["content"]["text"], flush=True)
            os._exit(0)

    client.execute_interactive(cell, timeout=PATIENCE, output_hook=die_on_print)


if __name__ == "__main__":
    commands = {"validate": validate, "run": run, "interrupt": interrupt, "watch": watch, "crowd": crowd, "abandon": abandon}
    commands[sys.argv[1]](*sys.argv[2:])
