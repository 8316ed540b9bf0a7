# Where the great circle from Hawaii to Japan crosses three meridians.
problem "Hawaii to Japan"
from [19°N .. 20°30'N] [162°W .. 160°W]
to [33°N .. 35°N] [141°E .. 143°E]
find initial course (4 marks), waypoints at longitudes 175°W, 170°E, 155°E (6 marks)
