# Opposite points have a distance but no course.
problem "Antipodes"
from 45°N 005°E
to 45°S 175°W
find distance, initial course, vertex
