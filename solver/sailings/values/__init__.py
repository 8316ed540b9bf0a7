"""Angles, positions, courses, distances and times: their arithmetic and their printing."""
