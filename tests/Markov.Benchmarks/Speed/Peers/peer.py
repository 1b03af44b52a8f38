"""Times one job in NumPy, SciPy or SymPy: peer.py JOB SIZE FOLDER.

Each job reads its input from the folder and returns the work to time. The answer is left in peer.bin.
"""

import resource
import sys
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import scipy
from scipy import linalg, sparse
from scipy.sparse import csgraph
from scipy.sparse import linalg as sparse_linalg
from threadpoolctl import threadpool_info

MOST_RUNS = 100
ENOUGH_PROCESSOR_SECONDS = 4

Work = Callable[[], np.ndarray | str]


def read_matrix(folder: Path) -> sparse.csr_matrix:
    starts = np.fromfile(folder / "starts.bin", np.int32)
    entries = (np.fromfile(folder / "values.bin"), np.fromfile(folder / "columns.bin", np.int32), starts)
    return sparse.csr_matrix(entries, shape=(len(starts) - 1,) * 2)


def first_unit_vector(size: int) -> np.ndarray:
    return np.eye(1, size).ravel()


def power(folder: Path) -> Work:
    p = read_matrix(folder).toarray()
    return lambda: np.linalg.matrix_power(p, 1000)


def exponential(folder: Path) -> Work:
    q = read_matrix(folder).toarray()
    return lambda: linalg.expm(10 * q)


def stationary(folder: Path) -> Work:
    p = read_matrix(folder).toarray()

    def work() -> np.ndarray:
        # The transpose is in LAPACK's layout, so the system is factored in place.
        system = p.copy().T
        system[np.diag_indices(len(p))] -= 1
        system[0] = 1
        return linalg.lu_solve(linalg.lu_factor(system, overwrite_a=True, check_finite=False), first_unit_vector(len(p)))

    return work


def fundamental(folder: Path) -> Work:
    transient = read_matrix(folder).toarray()[:-1, :-1]
    return lambda: linalg.inv((np.eye(len(transient)) - transient).T, overwrite_a=True, check_finite=False).T


def transient(folder: Path) -> Work:
    flow = read_matrix(folder).T.tocsr()
    return lambda: sparse_linalg.expm_multiply(100 * flow, first_unit_vector(flow.shape[0]))


def sparse_stationary(folder: Path) -> Work:
    flow = read_matrix(folder).T

    def work() -> np.ndarray:
        # Fixing the first weight keeps the system sparse, where a row of ones would fill it.
        weights = np.append(1, sparse_linalg.spsolve(flow[1:, 1:], -flow[1:, 0].toarray().ravel()))
        return weights / weights.sum()

    return work


def classes(folder: Path) -> Work:
    q = read_matrix(folder)
    return lambda: csgraph.connected_components(q, connection="strong")[1]


def exact(folder: Path) -> Work:
    from sympy import QQ
    from sympy.polys.matrices import DomainMatrix

    rows = [[QQ(*map(int, entry.split("/"))) for entry in line.split()] for line in (folder / "input.txt").read_text().splitlines()]
    size = len(rows)

    def work() -> str:
        system = [[rows[i][j] - int(i == j) if j else QQ(1) for i in range(size)] for j in range(size)]
        right = DomainMatrix([[QQ(int(j == 0))] for j in range(size)], (size, 1), QQ)
        shares = DomainMatrix(system, (size, size), QQ).lu_solve(right).to_Matrix()
        return " ".join(f"{share.p}/{share.q}" for share in shares)

    return work


def software() -> str:
    if "sympy" in sys.modules:
        return f"SymPy {sys.modules['sympy'].__version__}"
    blas = next((f"{pool['internal_api']} {pool['version']} ({pool.get('architecture')} kernel, {pool['num_threads']} threads)"
                 for pool in threadpool_info() if pool["user_api"] == "blas"), "no tuned BLAS")
    return f"NumPy {np.__version__} and SciPy {scipy.__version__} on {blas}"


def main() -> None:
    jobs = {job.__name__: job for job in (power, exponential, stationary, fundamental, transient, sparse_stationary, classes, exact)}
    job, folder = jobs[sys.argv[1]], Path(sys.argv[3])
    work = job(folder)
    times: list[float] = []
    peak, used = 0, time.process_time()
    while len(times) < MOST_RUNS and time.process_time() - used < ENOUGH_PROCESSOR_SECONDS:
        started = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - started)
        peak = peak or resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)

    if job is classes:
        answer = np.sort(np.bincount(answer)).astype(float)
    (folder / "peer.bin").write_bytes(answer.encode() if isinstance(answer, str) else answer.tobytes(order="C"))
    print(min(times), times[0], peak / 1e6, software(), sep="\t")


if __name__ == "__main__":
    main()
