"""The wordings of several traditions mean what their plain clauses mean, and any guess is owned up to."""

import pytest

from language.reading import PASSAGE, meaning, read
from support import values

A, B = "30°N 060°W", "40°N 020°W"
BOTH_SAILINGS = "initial course, great circle distance, rhumb line course, rhumb line distance"


@pytest.mark.parametrize(
    ("asked", "plainly"),
    [
        ("the course and distance by great circle and the course and distance by Mercator", BOTH_SAILINGS),
        ("the course and distance (a) by great circle (b) by rhumb line", BOTH_SAILINGS),
        ("the great circle course and distance, and the course and distance by Mercator", BOTH_SAILINGS),
        ("the distance by great circle and by rhumb line", "great circle distance, rhumb line distance"),
        ("the great circle distance and the distance by Mercator", "great circle distance, rhumb line distance"),
        ("the rhumb line distance and the course by great circle", "rhumb line distance, initial course"),
        (
            "(a) the great circle distance (b) the course and distance by Mercator sailing",
            "great circle distance, rhumb line course, rhumb line distance",
        ),
    ],
)
def test_each_sailing_governs_its_own_items(asked: str, plainly: str) -> None:
    assert values(f"{PASSAGE}. Find {asked}.") == pytest.approx(values(f"{PASSAGE} find {plainly}"))


@pytest.mark.parametrize(
    ("question", "plainly"),
    [
        ("Where is the vertex?", "find vertex"),
        ("Give the geographical coordinates of the vertex.", "find vertex"),
        ("Find the departure and arrival courses.", "find initial course, final course"),
        ("Find the initial bearing and the length of the orthodrome.", "find initial course, great circle distance"),
        ("Find the distance [4] and vertex [3].", "find distance (4 marks), vertex (3 marks)"),
        ("How many miles are saved by great circle rather than rhumb line?", "by great circle find saving"),
        ("Find the difference between the rhumb line distance and the great circle distance.", "find saving"),
        ("How many days will it take at a speed of 9 knots?", "speed 9 kn find steaming time"),
        ("What speed is needed to arrive in six days?", "time 144 h find speed"),
        ("Daily consumption 28 tonnes. Find the fuel.", "consumption 28 t/day find fuel"),
        ("Where does the track cross 40°W?", "find crossing of 40°W"),
        ("At what latitude will she cross the 40°W meridian?", "find crossing of 40°W"),
        ("Find the latitude where the meridian of 40°W cuts the track.", "find crossing of 40°W"),
        ("Find the position 300 miles along the track.", "find position after 300 nm"),
        ("Find waypoints every 300 nm from the point of departure.", "find waypoints every 300 nm from departure"),
        ("She must stay south of 41°N. Find the distance.", "limiting latitude 41°N find distance"),
        ("Latitude 41°N is not to be exceeded. Find the distance.", "limiting latitude 41°N find distance"),
        ("Find the course to the nearest degree by Mercator.", "by mercator find course"),
    ],
)
def test_questions_about_a_passage(question: str, plainly: str) -> None:
    assert meaning(read(f"{PASSAGE}. {question}")) == meaning(read(f"{PASSAGE} {plainly}"))


@pytest.mark.parametrize(
    "passage",
    [
        f"from rio de janeiro {A} to east london ({B})",
        f'MV "Sea Holly" goes from WP1 {A} to waypoint 2 {B}.',
        f"M/V Sea Holly is currently at {A} and heads for a destination at {B}.",
        f"From the pilot station at {A} to a landfall position off Flores, {B}.",
        f"A: {A}\nB: {B}\n",
        f"Between the following positions: {A} and {B}.",
        "from φ1 = 30°N λ1 = 60°W to φ2 = 40°N λ2 = 20°W",
        "φA = 30°N λA = 60°W φB = 40°N λB = 20°W",
        "Lat1 30°N Long1 60°W Lat2 40°N Long2 20°W",
        "from 30°N Lat., 60°W Long. to 40°N Lat., 20°W Long.",
    ],
)
def test_ways_to_give_the_ends(passage: str) -> None:
    assert meaning(read(f"{passage} Find the distance.")) == meaning(read(f"{PASSAGE} find distance"))


@pytest.mark.parametrize(
    ("sentence", "plainly"),
    [
        (f"At what latitude does the track from {A} to {B} cross 40°W?", f"{PASSAGE} find crossing of 40°W"),
        (
            f"After leaving {A} she steers 270°T until her longitude is 65°W. Find the distance.",
            f"from {A} course 270° to longitude 65°W find distance",
        ),
        (
            "A ship runs 90 miles on 090°T and changes her longitude by 2°. Find the latitude.",
            "distance 90 nm course 090° d.long 2° find latitude",
        ),
        (
            "Find the latitude in which a departure of 90 miles gives a d.long of 2°.",
            "departure 90 nm d.long 2° find latitude",
        ),
        ("A voyage of 1.250,5 miles at 9 knots. Find the time.", "distance 1250.5 nm speed 9 kn find steaming time"),
    ],
)
def test_whole_sentences(sentence: str, plainly: str) -> None:
    assert meaning(read(sentence)) == meaning(read(plainly))


@pytest.mark.parametrize(
    ("written", "plainly"),
    [
        ("231330Z JUL 26", "2026-07-23 13:30 UTC"),
        ("231330ZJUL2026", "2026-07-23 13:30 UTC"),
        ("031330 UTC Jul", "3 July 13:30 UTC"),
        ("23-Jul-98 1200 noon ZD (-) 9", "1998-07-23 12:00 UTC+9"),
    ],
)
def test_moments(written: str, plainly: str) -> None:
    run = "12 knots distance 90 nm find eta"
    assert meaning(read(f"depart {written} {run}")) == meaning(read(f"depart {plainly} {run}"))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"{PASSAGE} find distance to the nearest mile", "“to the nearest mile” changes nothing"),
        (f"{PASSAGE} find distance. Give your answer correct to 2 decimal places.", "changes nothing"),
        (f"{PASSAGE} find distance to the nearest tenth of a mile", "changes nothing"),
        (f"from bermuda {A} to flores {B} find distance", "“bermuda” was read as the name of a place"),
        (f"MV Sea Holly sails {PASSAGE} find distance", "“MV Sea Holly” was read as the name of the ship"),
        (f"A {A} B {B} find distance", "from A to B"),
        (f"{PASSAGE} find rhumb line course, distance", "Only the items that name"),
        (f"{PASSAGE} speed 9 kn find rhumb line distance and steaming time", "Only the items that name"),
        (f"{PASSAGE} find distance, vertex, course by mercator", "Every item is worked by mercator"),
        ("course 045° distance 1.250 nm find d.lat", "for thousands type 1250"),
        ("speed 9 kn time 4.30 hrs find distance", "type 4h30m"),
        ("distance 90 nm speed 9 kn depart 1200 ZD +5 find the zone time of arrival", "No `arrival zone`"),
        (f"from {A} leg 090° 9 nm current 045° 2 nm find the DR position", "allows for the current"),
    ],
)
def test_notices(text: str, words: str) -> None:
    problem = read(text)
    assert words in problem.notices[0]
    assert not problem.roundings
