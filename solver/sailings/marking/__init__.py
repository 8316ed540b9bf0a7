"""A student's working, marked: the same plan, re-run with the student's values or with a known slip."""
