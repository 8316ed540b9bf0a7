"""Workers are stopped, replaced and shared out fairly."""

import os
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial

import pytest

from sailings.errors import SailingsError
from sailings.web.lanes import Busy, Lane
from sailings.web.limits import Allowance
from sailings.web.worker import Abandoned, Crashed


def stays() -> bool:
    return False


@pytest.fixture(scope="module")
def lane() -> Iterator[Lane]:
    with closing(Lane(Allowance(workers=1, seconds=1, patience=30, places=5, places_each=3))) as made:
        yield made


def test_a_worker_is_kept_until_a_job_overruns(lane: Lane) -> None:
    first = lane.run(os.getpid, "a", stays)
    assert lane.run(os.getpid, "a", stays) == first != os.getpid()
    with pytest.raises(SailingsError, match="seconds that the server allows"):
        lane.run(partial(time.sleep, 60), "a", stays)
    assert lane.run(os.getpid, "a", stays) != first


def test_a_job_is_stopped_when_its_asker_hangs_up(lane: Lane) -> None:
    gone = iter([False, True])
    with pytest.raises(Abandoned):
        lane.run(partial(time.sleep, 60), "a", lambda: next(gone))


@pytest.mark.parametrize("job", [partial(os._exit, 1), partial(int, "Valparaíso")], ids=["dies", "raises"])
def test_a_crash_costs_one_job_and_tells_nothing_of_its_text(lane: Lane, job: Callable[[], object]) -> None:
    with pytest.raises(Crashed) as caught:
        lane.run(job, "a", stays)
    assert "Valparaíso" not in str(caught.value)
    assert lane.run(partial(abs, -2), "a", stays) == 2


def test_one_client_can_neither_fill_the_queue_nor_keep_the_worker(lane: Lane) -> None:
    finished: list[str] = []

    def ask(client: str, seconds: float) -> None:
        lane.run(partial(time.sleep, seconds), client, stays)
        finished.append(client)

    with ThreadPoolExecutor(4) as threads:
        greedy = [threads.submit(ask, "greedy", 0.5) for _ in range(4)]
        time.sleep(0.2)
        ask("modest", 0)
    assert sum(isinstance(each.exception(), Busy) for each in greedy) == 1
    assert finished.count("greedy") == 3 and finished[-1] == "greedy"
