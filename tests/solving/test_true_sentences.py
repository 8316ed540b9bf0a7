"""A stock sentence is printed only where it is true of the case, and a Check says what it tests."""

import re

import pytest

import sailings
from sailings import examples
from support import CHRISTCHURCH, MIYAZAKI, as_json, solved
from sweep.checker import working_faults

WELLINGTON = "from 41°22'S 174°50'E to 56°20'S 067°20'W limiting latitude 58°20'S"
NEARLY_WEST = "school uk from 50°N 010°W to 50°00.1'N 040°W by mercator find course, distance"
MERCATOR = "from 29°51'S 031°04'E to 06°30'S 105°E by mercator"


def prose(text, format="text"):
    return " ".join(sailings.render(solved(text), format).split())


def check_of(text):
    (check,) = (step for step in as_json(solved(text))["steps"] if step.get("check"))
    return check


@pytest.mark.parametrize("school", ["international", "uk", "us"])
def test_a_track_along_a_parallel_is_not_said_to_run_north(school):
    said = prose(f"school {school} from 10°N 010°E to 10°N 020°E by mercator find course")
    assert "The line runs due east." in said
    assert "N 90°" not in said


def test_among_signed_values_a_south_or_west_is_given_its_minus_before_it_is_used():
    said = prose("from 50°N 170°W course 240° distance 1000 nm by mercator find position reached")
    assert "= 500.0′ S = 8°20.0′ S, counted as −8°20.0′" in said
    assert re.search(r"= −(\d+°\S+′) Past 180°.* = −\1 \+ 360° = \S+ E", said)


def test_a_distance_with_no_sailing_is_not_called_a_great_circles():
    assert "circle" not in prose("distance 3000 nm speed 14 kn consumption 30 t/day find fuel")


def test_a_line_beyond_a_calculator_is_owned_up_to():
    warning = "A calculator has too few digits"
    assert warning in prose("spherical triangle c = 90° C = 20°01.6' a = 90°00.001' using cosine law find b")
    assert warning not in prose("spherical triangle c = 90° C = 20°01.6' a = 90°10' using cosine law find b")


def test_a_parallel_that_is_never_reached_is_not_said_to_be_met():
    said = prose("from 35°08'S 019°26'E to 34°40'S 115°E find crossing of 50°S")
    assert "never reaches" in said
    assert not re.search("meets a parallel|this point", said)


@pytest.mark.parametrize(
    ("route", "name"), [(MIYAZAKI, "W"), ("from 33°S 072°W to 32°N 131°E", "E")], ids=["eastbound", "westbound"]
)
def test_a_sum_across_180_is_not_named_for_the_way_that_she_goes(route, name):
    said = prose(f"school uk {route} find d.long")
    assert "Over 180°, so go " + {"W": "east", "E": "west"}[name] in said
    assert re.search(rf"difference \S+ {name} short way", said)
    assert "The second position" not in said


def test_a_d_long_of_180_is_not_said_to_be_over_180():
    said = prose("school uk from 10°N 100°E to 20°N 080°W find d.long")
    assert "equally long" in said
    assert not re.search("(Over|more than) 180°", said)


def test_each_column_of_a_stack_is_told_whether_to_add():
    said = prose("school uk from 10°N 010°W to 20°S 030°W by mercator find course")
    assert "Latitudes of contrary names: add. Longitudes of the same name: subtract." in said


def test_the_tables_are_offered_only_where_they_have_the_digits():
    assert "from the tables" not in prose(NEARLY_WEST)
    assert "from the tables" in prose(f"school uk {MERCATOR} find dmp")


def test_a_course_that_only_rounds_to_west_is_not_called_due_west():
    assert "due west" not in prose(NEARLY_WEST, "html")
    assert solved(NEARLY_WEST).answers[0].text == "N 89.995° W = 270.005°T"
    assert "due west" in prose(NEARLY_WEST.replace("00.1'", ""))


@pytest.mark.parametrize("school", ["international", "uk", "us"])
def test_the_departure_is_not_said_to_equal_the_d_long(school):
    said = prose(f"school {school} from 51°N 010°W to 49°N 006°W by corrected mean latitude find departure")
    assert "whose cosine turns" in said
    assert "agree exactly" not in said


def test_mercator_sailing_is_named_only_where_its_parts_are_used():
    assert "Work by Mercator sailing" in prose("from 50°N 010°W to 51°N 012°W find course")
    assert "Mercator" not in prose("from latitude 50°N course 040° distance 90 nm find d.lat")


def test_a_run_along_a_parallel_is_not_called_a_triangle():
    solution = solved("departure 120 nm E d.long 145' E by parallel find latitude")
    ((sketch, caption),) = solution.opening_figures
    assert "triangle" not in caption
    assert ("34°08.9′" in sketch.dlat, "145.0′" in sketch.dlong) == (True, True)


@pytest.mark.parametrize(("heading", "is_open"), [("", True), ("heading south", False)])
def test_the_box_gives_both_hemispheres_unless_one_is_chosen(heading, is_open):
    box = prose(f"departure 120 nm E d.long 145' E by parallel {heading} find latitude").partition("Answer")[2]
    assert ("same latitude south" in box) is is_open


def test_the_products_of_vectors_are_not_called_the_sine_and_cosine_themselves():
    assert "multiplied by the same factor" in prose(f"{MIYAZAKI} using vectors find initial course")


def test_a_route_in_stages_has_no_second_b_on_its_chart():
    solution = solved("from 32°N 064°W to 49°N 010°W by great circle then to 50°N 005°W by mercator find distance")
    assert [mark.label for mark in solution.closing_figures[0][0].marks] == ["start", "via 1", "end"]


def test_a_vertex_is_quoted_only_where_it_is_worked():
    assert "66°49.0′" not in prose(f"{WELLINGTON} find distance")
    assert "The vertex of the direct track is in 66°49.0′ S" in prose(f"{WELLINGTON} find vertex, distance")


def test_the_ladder_gives_the_side_of_the_leeway():
    said = prose("compass course 100° deviation 2°E variation 4°W leeway 3° wind S find course")
    assert "Subtract the leeway to port" in said and "true heading leeway to port" in said


@pytest.mark.parametrize(("school", "is_named"), [("international", False), ("uk", False), ("us", True)])
def test_an_obtuse_angle_does_not_pass_for_a_quadrantal_course(school, is_named):
    assert bool(re.search(r"N 99\.\d+° E", prose(f"school {school} {MIYAZAKI} find initial course"))) is is_named


def test_a_contrary_name_is_not_subtracted():
    said = prose("school us from 49°45'N 006°30'W to 18°40'N 063°40'W using abc find initial course")
    assert "0.76224 − 0.40206 = 0.36018 S" in said


def test_a_rhumb_lines_course_is_not_given_as_the_initial_course_in_silence():
    text = "course 250° mean latitude 53°25'N d.long 295' W {} find initial course"
    solution = solved(text.format(""))
    assert solution.answers[0].value == 250
    (advice,) = re.findall("`(.*)`", solution.warnings[0])
    assert solved(text.format(advice)).answers[0].value == pytest.approx(252, abs=0.05)


def test_a_check_does_not_copy_the_lines_for_time_and_fuel():
    passage = f"{MIYAZAKI} speed 14 kn consumption 30 t/day"
    assert not solved(f"{passage} find fuel").checks
    check = check_of(f"{passage} find distance, fuel")
    assert check["title"] == "Check: Great-circle distance"
    assert not [line for line in check["working"] if "14" in line]


def test_a_check_stops_at_the_angle_and_does_not_copy_the_naming_of_the_course():
    check = check_of(f"{CHRISTCHURCH} find initial course")
    assert check["title"] == "Check: Angle at the departure"
    assert not [line for line in check["working"] if "C_i" in line]


def test_a_check_names_the_steps_that_it_tests():
    *steps, check = as_json(solved(f"{MIYAZAKI} find distance, initial course"))["steps"]
    titles = {str(step["number"]): step["title"] for step in steps}
    numbers = re.findall(r"\d+", check["why"].partition("It tests")[2])
    assert [titles[number] for number in numbers] == ["Great-circle distance", "Initial course"]


def test_a_check_says_which_of_two_triangles_it_is_for():
    assert check_of("plane triangle a = 7 b = 10 A = 30° find c")["title"].endswith("first triangle")


def test_pythagoras_is_no_check_where_one_side_is_all_the_distance():
    assert not solved(NEARLY_WEST).checks


SCHOOLS = pytest.mark.parametrize("school", ["international", "uk", "us"])
AGULHAS = "from 35°08'S 019°26'E to 34°40'S 115°E"
BISHOP_ROCK = "from 49°45'N 006°30'W to 18°40'N 063°40'W"


def test_a_rounded_figure_is_not_padded_with_zeros():
    said = prose("from 49°45'N 006°30'W to 51°15'N 009°40'W find waypoints every 30 nm, legs")
    assert re.search(r" 1 18\.33′ N 36\.9′ W .* 2 18\.130′ N 37\.35′ W", said)
    assert "New figures start from the unrounded positions" in said
    assert "45.90′" not in prose(f"school us {AGULHAS} find crossing of 40°S")


@SCHOOLS
def test_east_is_not_said_to_equal_west(school):
    said = prose(f"school {school} {AGULHAS} find crossing of 40°S")
    west = re.search(r"= (36°\S+′) W", said)[1]
    assert re.search(rf"as far to the east\. \S+ = {west} E", said)
    assert not re.search(r"E − \S+ W", said)


@SCHOOLS
def test_the_abc_method_says_when_it_swaps_the_ends(school):
    text = f"school {school} {BISHOP_ROCK} using abc find initial course, final course"
    first, _, final = prose(text).partition("(b) Final course")
    assert "from the destination back" not in first
    assert final.index("from the destination back") < final.index("takes the name")
    assert "always" not in first + final
    sketch, _ = solved(text).opening_figures[0]
    assert [meridian.angle for meridian in sketch.meridians] == [None, None]


@pytest.mark.parametrize(("school", "head"), [("international", "θ"), ("uk", "d.long_VW"), ("us", "DLo_vW")])
def test_a_column_from_the_vertex_is_not_headed_as_to_the_vertex(school, head):
    said = prose(f"school {school} {CHRISTCHURCH} find waypoints every 20° of longitude from the vertex")
    assert f"waypoint {head} " in said


def test_the_convention_of_signs_does_not_claim_the_co_latitudes():
    said = prose(f"school uk {MIYAZAKI} find distance, crossing of 180°")
    convention = "a latitude contrary to the pole counts as negative"
    assert said.index("90° + 33°01.0′") < said.index(convention) < said.index("tan(−33°01.0′)")
    assert said.count(convention) == 1


@SCHOOLS
@pytest.mark.parametrize(("asked", "is_found"), [("", False), ("initial course,", True)])
def test_the_plan_promises_a_course_only_where_one_is_found(school, asked, is_found):
    plan = (
        prose(f"school {school} {CHRISTCHURCH} find {asked} crossing of 50°S")
        .partition("Plan:")[2]
        .partition("Conventions")[0]
    )
    assert "the vertex" in plan
    assert ("the initial course," in plan) is is_found


def test_the_working_and_the_figure_keep_the_digits_of_a_course_nearly_west():
    assert "360° − 89.995° = 270.005°T" in prose(NEARLY_WEST)
    assert solved(NEARLY_WEST).opening_figures[0][0].dmp == "DMP = 0.155′ N"


@SCHOOLS
def test_a_table_names_the_rows_that_are_not_worked_in_the_same_way(school):
    asked = "find waypoints at mid-longitudes, legs"
    said = prose(f"school {school} {CHRISTCHURCH} limiting latitude 50°S {asked}")
    assert "same way, except waypoints 2 and 3." in said
    assert "same way, except leg 3." in said
    assert "same way, except" not in prose(f"school {school} {CHRISTCHURCH} find 3 waypoints, legs")


def test_rounding_is_spoken_of_once_and_only_where_it_shows():
    note = "use the figures as printed"
    assert prose(f"{CHRISTCHURCH} find 3 waypoints, total distance").count(note) == 1
    assert note not in prose(f"{CHRISTCHURCH} find d.long")


def test_a_sailing_is_said_to_be_assumed_only_where_the_question_does_not_name_it():
    assert "assumed" not in prose(f"{MIYAZAKI} find distance")
    assert "Great-circle sailing is assumed" in prose(f"{MIYAZAKI} find great circle distance")


def test_a_boxed_saving_says_when_it_mixes_earth_models():
    assert "The figures for rhumb lines mix two Earth models" in prose(f"{CHRISTCHURCH} find comparison")
    assert "mix two" not in prose(f"{CHRISTCHURCH} earth sphere find comparison")


def test_notation_is_explained_only_where_it_is_used():
    vertex, course = prose(f"{CHRISTCHURCH} find vertex"), prose(f"{MERCATOR} find course")
    assert ("“co-” means" in vertex, "base 10" in vertex) == (True, False)
    assert ("“co-” means" in course, "base 10" in course) == (False, True)


def test_a_traverse_is_added_up_once():
    said = prose("school us leg 000° 30 nm leg 180° 12 nm leg 000° 5 nm leg 090° 9 nm find course")
    assert re.search(r"l = l_N − l_S = 35\.0+′ − 12\.0+′ = 23\.0+′ N", said)
    assert "l₁ + l₂" not in said


def test_a_small_difference_gains_its_digits_from_its_terms():
    answer = as_json(solved("plane triangle B = 179°59.098' a = 9 C = 0°00.9' find c"))
    assert answer["answers"][0]["value"] == pytest.approx([9 * 0.9 / 0.002])  # such small sines go as their angles
    assert list(working_faults(answer)) == []


@pytest.mark.parametrize(
    "problem",
    [
        "leg 90°00.007' 0.001 nm find course",
        "from 63°33.4'N 142°49.33'W to 63°33.4'N 142°49.3'W using napier find initial course",
    ],
)
def test_a_divisor_that_is_almost_nothing_is_not_printed_as_nothing(problem):
    assert list(working_faults(as_json(solved(problem)))) == []


@SCHOOLS
def test_a_vertex_that_is_asked_for_first_comes_before_the_split(school):
    said = prose(f"school {school} {CHRISTCHURCH} limiting latitude 50°S find vertex, distance")
    assert said.index("Latitude of the vertex") < said.index("The vertex of the direct track is in 56°33.8′ S, beyond")


def test_a_rendezvous_works_one_new_time_from_its_table():
    said = prose(examples.text("passage/rendezvous"))
    hours, short, _, first, _, later = map(
        float, re.search(r"third time is (\S+) \+ (\S+) × (\S+) ÷ \((\S+) − (\S+)\) = (\S+) h", said).groups()
    )
    assert hours + short * hours / (first - short) == pytest.approx(later, abs=5e-5)
    assert said.count(f"{later:.4f} h") == 2
