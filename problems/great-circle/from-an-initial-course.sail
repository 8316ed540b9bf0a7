# The vertex from a position and a course, in the notation of the US examinations.
# Figures from Bowditch (2019), chapter 12.
problem "A vertex from the initial course"
from 28°N 125°W
initial course 291°
school us
find vertex, distance to vertex, position after 600 nm
