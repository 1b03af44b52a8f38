"""Runs notebooks as nbgrader does, each in a fresh Jupyter kernel, and fails if a cell does.

Usage: run_with_nbclient.py JOBS NOTEBOOK...
"""

import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import nbformat
from nbclient import NotebookClient

PATIENCE = 600


def run(path: Path) -> None:
    notebook = nbformat.read(path, as_version=4)
    folder = {"metadata": {"path": str(path.parent)}}
    NotebookClient(notebook, timeout=PATIENCE, startup_timeout=PATIENCE, resources=folder).execute()


if __name__ == "__main__":
    with ProcessPoolExecutor(int(sys.argv[1])) as pool:
        list(pool.map(run, map(Path, sys.argv[2:])))
