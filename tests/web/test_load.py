"""A whole class at once, and a class beside someone who asks too much."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from web.serving import ENDLESS, MILES, PROBLEM, Server, miles_and_course

USERS, ROUNDS = 30, 3


def test_thirty_users_at_once_each_get_their_own_right_answers(server: Server) -> None:
    together = threading.Barrier(USERS)

    def study(user: int) -> int:
        together.wait(30)
        assert server.get("/").status == 200
        marks = 0
        for turn in range(ROUNDS):
            lat1, lon1, lat2, lon2 = 10 + user, 70 - turn, 40 - user, 3 * user + turn + 1
            text = f'problem "User {user}" from {lat1}°N {lon1}°W to {lat2}°S {lon2}°E find distance, initial course'
            miles, course = miles_and_course(lat1, -lon1, -lat2, lon2)
            (problem,) = server.post("solve", problem=text).data["problems"]
            assert problem["title"] == f"User {user}"
            assert [each["value"] for each in problem["answers"]] == pytest.approx([miles, course], abs=1e-6)
            work = f"distance = {miles:.1f} nm\ninitial course = {course:.1f}°"
            marks += server.post("check", problem=text, work=work).data["marks"]
        return marks

    with ThreadPoolExecutor(USERS) as threads:
        assert list(threads.map(study, range(USERS))) == [2 * ROUNDS] * USERS


def test_endless_work_is_cut_off_while_others_are_served(server: Server) -> None:
    with ThreadPoolExecutor(2) as threads:
        endless = [threads.submit(server.post, "solve", problem=ENDLESS) for _ in range(2)]
        served = [server.post("solve", problem=PROBLEM).data for _ in range(3)]
        assert not any(each.done() for each in endless)
    assert [each["problems"][0]["answers"][0]["value"] for each in served] == pytest.approx([MILES] * 3)
    for each in endless:
        assert each.result().status == 422 and "4 seconds" in each.result().message
