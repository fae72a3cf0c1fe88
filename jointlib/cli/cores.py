"""Independent jobs, on all of a machine's cores."""

import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

Job = TypeVar("Job")
Result = TypeVar("Result")
_MOST_WORKERS = 60
"""Windows can wait on no more."""


def each_as_done(work: Callable[[Job], Result], jobs: Sequence[Job]) -> Iterator[tuple[int, Result]]:
    """Each job's index and result, as it ends. If processes cannot be had, or one dies, this one does what is left."""
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, as_completed
    from multiprocessing import get_context

    left = dict(enumerate(jobs))
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if (workers := min(cores, len(jobs), _MOST_WORKERS)) > 1:
        pool = None
        try:
            pool = ProcessPoolExecutor(workers, get_context("spawn"), _end_with_parent)  # alike on every system
            futures = {pool.submit(work, job): index for index, job in left.items()}
            for future in as_completed(futures):
                yield futures[future], future.result()
                del left[futures[future]]
        except (BrokenExecutor, OSError, NotImplementedError):
            pass
        finally:
            if pool:
                pool.shutdown(cancel_futures=True)
    yield from ((index, work(job)) for index, job in left.items())


def _end_with_parent() -> None:
    """Make a worker end in silence at Ctrl-C, and not outlive a command that is killed."""
    from multiprocessing import parent_process

    def watch() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_DFL)
    threading.Thread(target=watch, daemon=True).start()
