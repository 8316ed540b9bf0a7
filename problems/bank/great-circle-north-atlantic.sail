# Great-circle distance and both courses, from off the Chesapeake to Cape Finisterre.
problem "Across the North Atlantic"
from [34°N .. 37°N] [074°W .. 070°W]
to [41°N .. 44°N] [013°W .. 010°30'W]
find distance (4 marks), initial course (3 marks), final course (3 marks)
