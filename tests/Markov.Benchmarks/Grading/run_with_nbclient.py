"""Runs notebooks as nbgrader does, each in a fresh Jupyter kernel, and fails if a cell does.

Usage: run_with_nbclient.py JOBS NOTEBOOK...
"""

import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import nbformat
from nbclient import NotebookClient

PATIENCE = 600
FIRST_PORT = 12000


def run(number: int, path: Path) -> None:
    notebook = nbformat.read(path, as_version=4)
    folder = {"metadata": {"path": str(path.parent)}}
    # Kernels that start at the same moment pick the same HTTP port, and one dies.
    first = FIRST_PORT + 10 * number
    ports = ["--http-port-range", f"{first}-{first + 9}"]
    NotebookClient(notebook, timeout=PATIENCE, startup_timeout=PATIENCE, resources=folder, extra_arguments=ports).execute()


if __name__ == "__main__":
    with ProcessPoolExecutor(int(sys.argv[1])) as pool:
        list(pool.map(run, range(len(sys.argv)), map(Path, sys.argv[2:])))
