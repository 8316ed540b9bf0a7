"""Exam papers: many problems drawn from one, each solved.

dice, drawing          a seed to each variant's values, under requirements and fairness
likeness, transcript   another question like a plain problem
answers, mistakes      each answer as numbers, and what slips make of it
script, choices        a variant as the student, the marker and Moodle see it, with wording and formulae
documents, moodle      the files; press makes a class's on all cores
"""

from sailings.papers.drawing import MOST_VARIANTS, variant_text
from sailings.papers.likeness import another_like

__all__ = ["MOST_VARIANTS", "another_like", "variant_text"]
