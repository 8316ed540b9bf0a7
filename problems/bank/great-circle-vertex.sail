# The vertex of the great circle from Japan to California, across 180°.
problem "Japan to California"
from [33°N .. 35°30'N] [141°30'E .. 144°E]
to [34°N .. 37°30'N] [126°W .. 123°30'W]
require vertex on route
find distance (4 marks), initial course (3 marks), vertex (5 marks)
