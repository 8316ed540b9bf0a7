# Course and distance by mean latitude, from Ushant to Cape Finisterre.
problem "Across the Bay of Biscay"
from [48°00.0'N .. 48°40.0'N] [006°30.0'W .. 005°40.0'W]
to [43°20.0'N .. 44°00.0'N] [010°20.0'W .. 009°30.0'W]
by mean latitude
find course (5 marks), distance (2 marks)
